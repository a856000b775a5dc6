using System.Diagnostics;

namespace W3cDom.Tree;

/// <summary>What a debugger lists under a node: the DOM's properties, none of which reads further than its neighbours.</summary>
internal sealed class NodeDebugView(NodeImpl node)
{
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
}
