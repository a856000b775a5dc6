using W3cDom.Level3;

namespace W3cDom.Jaxp;

/// <summary>The constants of Java's <c>Node</c>. The interface itself is <see cref="INode"/>.</summary>
public static class Node
{
    /// <inheritdoc cref="NodeType.Element"/>
    public const NodeType ELEMENT_NODE = NodeType.Element;

    /// <inheritdoc cref="NodeType.Attribute"/>
    public const NodeType ATTRIBUTE_NODE = NodeType.Attribute;

    /// <inheritdoc cref="NodeType.Text"/>
    public const NodeType TEXT_NODE = NodeType.Text;

    /// <inheritdoc cref="NodeType.CDATASection"/>
    public const NodeType CDATA_SECTION_NODE = NodeType.CDATASection;

    /// <inheritdoc cref="NodeType.EntityReference"/>
    public const NodeType ENTITY_REFERENCE_NODE = NodeType.EntityReference;

    /// <inheritdoc cref="NodeType.Entity"/>
    public const NodeType ENTITY_NODE = NodeType.Entity;

    /// <inheritdoc cref="NodeType.ProcessingInstruction"/>
    public const NodeType PROCESSING_INSTRUCTION_NODE = NodeType.ProcessingInstruction;

    /// <inheritdoc cref="NodeType.Comment"/>
    public const NodeType COMMENT_NODE = NodeType.Comment;

    /// <inheritdoc cref="NodeType.Document"/>
    public const NodeType DOCUMENT_NODE = NodeType.Document;

    /// <inheritdoc cref="NodeType.DocumentType"/>
    public const NodeType DOCUMENT_TYPE_NODE = NodeType.DocumentType;

    /// <inheritdoc cref="NodeType.DocumentFragment"/>
    public const NodeType DOCUMENT_FRAGMENT_NODE = NodeType.DocumentFragment;

    /// <inheritdoc cref="NodeType.Notation"/>
    public const NodeType NOTATION_NODE = NodeType.Notation;

    /// <inheritdoc cref="DocumentPosition.Disconnected"/>
    public const DocumentPosition DOCUMENT_POSITION_DISCONNECTED = DocumentPosition.Disconnected;

    /// <inheritdoc cref="DocumentPosition.Preceding"/>
    public const DocumentPosition DOCUMENT_POSITION_PRECEDING = DocumentPosition.Preceding;

    /// <inheritdoc cref="DocumentPosition.Following"/>
    public const DocumentPosition DOCUMENT_POSITION_FOLLOWING = DocumentPosition.Following;

    /// <inheritdoc cref="DocumentPosition.Contains"/>
    public const DocumentPosition DOCUMENT_POSITION_CONTAINS = DocumentPosition.Contains;

    /// <inheritdoc cref="DocumentPosition.ContainedBy"/>
    public const DocumentPosition DOCUMENT_POSITION_CONTAINED_BY = DocumentPosition.ContainedBy;

    /// <inheritdoc cref="DocumentPosition.ImplementationSpecific"/>
    public const DocumentPosition DOCUMENT_POSITION_IMPLEMENTATION_SPECIFIC = DocumentPosition.ImplementationSpecific;
}
