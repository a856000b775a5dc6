namespace W3cDom;

/// <summary>What the parser does with whitespace in text. Under <c>xml:space="preserve"</c> it is always kept.</summary>
public enum WhitespaceMode
{
    /// <summary>All of it is kept, as XML requires.</summary>
    Keep,

    /// <summary>
    /// Text that is nothing but whitespace is left out, unless it comes from a character reference or stands beside an entity
    /// reference.
    /// </summary>
    DropBetweenTags,

    /// <summary>Each run of whitespace becomes one space, and text is trimmed at both ends.</summary>
    Collapse,
}
