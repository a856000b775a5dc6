using System.Diagnostics;
using W3cDom.Syntax;

namespace W3cDom.Tree;

/// <summary>What a debugger lists under a node: the DOM's properties, none of which reads further than its neighbours.</summary>
internal sealed class NodeDebugView(NodeImpl node)
{
    private const int AttributesInText = 4;

    public NodeType NodeType => node.NodeType;

    public string NodeName => node.NodeName;

    public string? NodeValue => node.NodeValue;

    public string? NamespaceURI => node.NamespaceURI;

    public INamedNodeMap? Attributes => node.Attributes;

    public INodeList ChildNodes => node.ChildNodes;

    public INode? ParentNode => node.ParentNode;

    public INode? PreviousSibling => node.PreviousSibling;

    public INode? NextSibling => node.NextSibling;

    public IDocument? OwnerDocument => node.OwnerDocument;

    public bool IsReadOnly => node.IsReadOnly;

    /// <summary>The properties that only this kind of node has. The debugger lists them beside the others.</summary>
    [DebuggerBrowsable(DebuggerBrowsableState.RootHidden)]
    public object? OfItsKind => node switch
    {
        IElement element => new { element.Prefix, element.LocalName },
        IAttr attribute => new { attribute.Prefix, attribute.LocalName, attribute.Specified, attribute.OwnerElement },
        IDocument document => new { document.Doctype, document.DocumentElement },
        IDocumentType doctype => new { doctype.PublicId, doctype.SystemId, doctype.Entities, doctype.Notations },
        IEntity entity => new { entity.PublicId, entity.SystemId, entity.NotationName },
        INotation notation => new { notation.PublicId, notation.SystemId },
        _ => null,
    };

    /// <summary>A node alone, in one short line that looks like its markup.</summary>
    internal static string TextOf(INode node) => node.NodeType switch
    {
        NodeType.Element => $"<{Display.Text(node.NodeName)}{TextOf(node.Attributes!)}>",
        NodeType.Attribute => $"{Display.Text(node.NodeName)}={Display.Quote(node.NodeValue)}",
        NodeType.Text => $"{node.NodeName} {Display.Quote(node.NodeValue)}",
        NodeType.CDATASection => $"<![CDATA[{Display.Text(node.NodeValue)}]]>",
        NodeType.Comment => $"<!--{Display.Text(node.NodeValue)}-->",
        NodeType.ProcessingInstruction => $"<?{Display.Text(node.NodeName)} {Display.Text(node.NodeValue)}?>",
        NodeType.EntityReference => $"&{Display.Text(node.NodeName)};",
        NodeType.Entity => $"<!ENTITY {Display.Text(node.NodeName)}>",
        NodeType.Notation => $"<!NOTATION {Display.Text(node.NodeName)}>",
        NodeType.DocumentType => $"<!DOCTYPE {Display.Text(node.NodeName)}>",
        _ => node.NodeName,
    };

    private static string TextOf(INamedNodeMap attributes) =>
        string.Concat(attributes.Take(AttributesInText).Select(attribute => $" {TextOf(attribute)}"))
        + (attributes.Length > AttributesInText ? " …" : null);
}
