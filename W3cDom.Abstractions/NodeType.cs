namespace W3cDom;

/// <summary>The kinds of node, with the IDL's numbers.</summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-1841493061"/>
public enum NodeType
{
    /// <summary>ELEMENT_NODE: an <see cref="IElement"/>.</summary>
    Element = 1,

    /// <summary>ATTRIBUTE_NODE: an <see cref="IAttr"/>.</summary>
    Attribute = 2,

    /// <summary>TEXT_NODE: an <see cref="IText"/>.</summary>
    Text = 3,

    /// <summary>CDATA_SECTION_NODE: an <see cref="ICDATASection"/>.</summary>
    CDATASection = 4,

    /// <summary>ENTITY_REFERENCE_NODE: an <see cref="IEntityReference"/>.</summary>
    EntityReference = 5,

    /// <summary>ENTITY_NODE: an <see cref="IEntity"/>.</summary>
    Entity = 6,

    /// <summary>PROCESSING_INSTRUCTION_NODE: an <see cref="IProcessingInstruction"/>.</summary>
    ProcessingInstruction = 7,

    /// <summary>COMMENT_NODE: an <see cref="IComment"/>.</summary>
    Comment = 8,

    /// <summary>DOCUMENT_NODE: an <see cref="IDocument"/>.</summary>
    Document = 9,

    /// <summary>DOCUMENT_TYPE_NODE: an <see cref="IDocumentType"/>.</summary>
    DocumentType = 10,

    /// <summary>DOCUMENT_FRAGMENT_NODE: an <see cref="IDocumentFragment"/>.</summary>
    DocumentFragment = 11,

    /// <summary>NOTATION_NODE: an <see cref="INotation"/>.</summary>
    Notation = 12,
}
