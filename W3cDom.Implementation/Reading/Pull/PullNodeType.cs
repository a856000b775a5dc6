namespace W3cDom;

/// <summary>What an <see cref="XmlPullReader"/> is on.</summary>
public enum PullNodeType
{
    /// <summary>Nothing: the reader is before the first node or after the last.</summary>
    None,

    /// <summary>A start tag, or an empty-element tag, which has no <see cref="EndElement"/>.</summary>
    Element,

    /// <summary>An end tag.</summary>
    EndElement,

    /// <summary>Text, whitespace included: all that would be one text node in the DOM.</summary>
    Text,

    /// <summary>A CDATA section.</summary>
    CDATASection,

    /// <summary>A comment.</summary>
    Comment,

    /// <summary>A processing instruction. Its name is the target, and its value the data.</summary>
    ProcessingInstruction,

    /// <summary>
    /// A reference that is kept, or that could not be read. Its content follows, and then <see cref="EndEntityReference"/>.
    /// </summary>
    EntityReference,

    /// <summary>The end of a reference's content.</summary>
    EndEntityReference,

    /// <summary>The doctype. Its value is the internal subset.</summary>
    DocumentType,

    /// <summary>The XML declaration: see <see cref="XmlPullReader.XmlDeclaration"/>.</summary>
    XmlDeclaration,

    /// <summary>An attribute, after one of the MoveTo methods.</summary>
    Attribute,
}
