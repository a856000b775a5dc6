namespace W3cDom.Selectors;

/// <summary>A token, and where it stands in the selector.</summary>
/// <param name="Text">A name, string or unit, with its escapes resolved.</param>
/// <param name="Number">The value of an integer or dimension, or the character of a sign.</param>
internal readonly record struct CssToken(CssTokenKind Kind, string Text = "", int Number = 0)
{
    public int Start { get; init; }

    public int End { get; init; }

    /// <summary>How many brackets were open before it.</summary>
    public int Depth { get; init; }

    /// <summary>The character of a sign; NUL for any other token.</summary>
    public char Sign => Kind == CssTokenKind.Sign ? (char)Number : '\0';
}
