namespace W3cDom.Selectors;

/// <summary>The tokens of CSS that a selector can have.</summary>
internal enum CssTokenKind
{
    End,
    Space,
    Name,

    /// <summary>A name with its opening parenthesis.</summary>
    Function,

    /// <summary>A <c>#</c> with a name.</summary>
    Id,
    String,
    Integer,

    /// <summary>An integer with a name right after it, as in <c>2n</c>.</summary>
    Dimension,

    /// <summary>Any single character that starts no other token.</summary>
    Sign,

    /// <summary>A token that has no place in any selector, such as a fraction or a string with a line break.</summary>
    Other,
}
