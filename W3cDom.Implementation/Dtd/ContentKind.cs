namespace W3cDom.Dtd;

/// <summary>The four forms of an ELEMENT declaration.</summary>
internal enum ContentKind
{
    Empty,
    Any,

    /// <summary>Text, and the listed elements in any order.</summary>
    Mixed,

    /// <summary>Elements in the given pattern, with only whitespace between them.</summary>
    Children,
}
