namespace W3cDom;

/// <summary>Conveniences beyond the DOM that a document can have switched on, whether it was created or parsed.</summary>
[Flags]
public enum ProcessingOptions
{
    /// <summary>The DOM as the W3C defines it.</summary>
    None = 0,

    /// <summary>Every attribute named <c>id</c> is an ID for <see cref="IDocument.GetElementById"/>, with or without a DTD.</summary>
    AssumeIds = 1,

    /// <summary>
    /// An element that is created or imported gets an <c>xmlns</c> attribute for its namespace, and so does one that is
    /// given an attribute whose prefix is not yet declared.
    /// </summary>
    AddNamespaces = 2,

    /// <summary>
    /// In new text and attribute values, <c>&amp;name;</c> becomes an <see cref="IEntityReference"/> if the doctype declares
    /// that entity. A text node is split when it gets a parent, or when its data is set while it has one.
    /// </summary>
    ParseEntities = 4,

    /// <summary>
    /// In an XML 1.0 document, new names must follow the narrower rules of the Fourth Edition, which are the only ones that
    /// <c>XmlReader</c> and Xerces can read. Parsing is not affected.
    /// </summary>
    FourthEditionNames = 8,
}
