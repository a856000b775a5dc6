namespace W3cDom.Reading;

/// <summary>Where the bytes of an <see cref="XmlInput"/> come from.</summary>
internal enum InputKind
{
    /// <summary>A document in bytes, whose encoding has to be found.</summary>
    Document,

    /// <summary>A document in a string. Its bytes are UTF-16, whatever its declaration says.</summary>
    String,

    /// <summary>Element content in a string. It has no declaration.</summary>
    Fragment,

    /// <summary>An external entity or DTD, which may start with a text declaration.</summary>
    Entity,
}
