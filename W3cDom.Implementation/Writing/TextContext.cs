namespace W3cDom.Writing;

/// <summary>Where characters are going, which decides what to do with one that cannot stand there as it is.</summary>
internal enum TextContext
{
    /// <summary>Between tags: it becomes a reference.</summary>
    Text,

    /// <summary>Between an attribute's double quotes: it becomes a reference.</summary>
    Attribute,

    /// <summary>In a CDATA section, which is interrupted for a reference.</summary>
    CData,

    /// <summary>In a name, comment, processing instruction or doctype, where there are no references: it is refused.</summary>
    Literal,
}
