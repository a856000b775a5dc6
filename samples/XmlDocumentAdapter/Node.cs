using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace XmlDocumentAdapter;

/// <summary>A node of System.Xml behind the interface. Each has one wrapper, so that nodes can be compared by identity.</summary>
internal class Node(XmlNode inner) : INode
{
    private static readonly ConditionalWeakTable<XmlNode, Node> Wrappers = [];

    private XmlNode Wrapped => inner;

    public string NodeName => NodeType == NodeType.Text ? "#text" : inner.Name;

    public string? NodeValue { get => inner.Value; set => inner.Value = value; }

    public NodeType NodeType => inner is XmlWhitespace or XmlSignificantWhitespace ? NodeType.Text : (NodeType)inner.NodeType;

    public INode? ParentNode => Of<INode>(inner.ParentNode);

    public INode? FirstChild => Of<INode>(inner.FirstChild);

    public INode? LastChild => Of<INode>(inner.LastChild);

    public INode? PreviousSibling => Of<INode>(inner.PreviousSibling);

    public INode? NextSibling => Of<INode>(inner.NextSibling);

    public INodeList ChildNodes => new NodeList(inner.ChildNodes);

    public INamedNodeMap? Attributes => inner.Attributes is { } attributes ? new NodeMap(attributes) : null;

    public IDocument? OwnerDocument => Of<IDocument>(inner.OwnerDocument);

    public string? NamespaceURI => NullIfEmpty(inner.NamespaceURI);

    public string? Prefix { get => NullIfEmpty(inner.Prefix); set => inner.Prefix = value!; }

    public string? LocalName => inner is XmlElement or XmlAttribute ? inner.LocalName : null;

    [return: NotNullIfNotNull(nameof(node))]
    public static T? Of<T>(XmlNode? node)
        where T : class, INode => node is null ? null : (T)(INode)Wrappers.GetValue(node, Wrap);

    [return: NotNullIfNotNull(nameof(node))]
    public static XmlNode? Inner(INode? node) => ((Node?)node)?.Wrapped;

    public INode InsertBefore(INode newChild, INode? refChild) => Of<INode>(inner.InsertBefore(Inner(newChild), Inner(refChild)))!;

    public INode ReplaceChild(INode newChild, INode oldChild) => Of<INode>(inner.ReplaceChild(Inner(newChild), Inner(oldChild)));

    public INode RemoveChild(INode oldChild) => Of<INode>(inner.RemoveChild(Inner(oldChild)));

    public INode AppendChild(INode newChild) => Of<INode>(inner.AppendChild(Inner(newChild)))!;

    public bool HasChildNodes() => inner.HasChildNodes;

    public INode CloneNode(bool deep) => Of<INode>(inner.CloneNode(deep));

    public void Normalize() => inner.Normalize();

    public bool IsSupported(string feature, string? version) => inner.Supports(feature, version!);

    public bool HasAttributes() => inner.Attributes?.Count > 0;

    // System.Xml says "" where the IDL says null.
    protected static string? NullIfEmpty(string? text) => text is "" ? null : text;

    private static Node Wrap(XmlNode node) => node switch
    {
        XmlDocument document => new Document(document),
        XmlElement element => new Element(element),
        XmlAttribute attribute => new Attr(attribute),
        XmlCDataSection section => new CDATASection(section),
        XmlComment comment => new Comment(comment),
        XmlCharacterData text => new Text(text),
        XmlProcessingInstruction instruction => new ProcessingInstruction(instruction),
        XmlDocumentType doctype => new DocumentType(doctype),
        XmlEntity entity => new Entity(entity),
        XmlNotation notation => new Notation(notation),
        XmlEntityReference => new EntityReference(node),
        _ => new DocumentFragment(node),
    };

    private sealed class Comment(XmlComment comment) : CharacterData(comment), IComment;

    private sealed class CDATASection(XmlCDataSection section) : Text(section), ICDATASection;

    private sealed class EntityReference(XmlNode reference) : Node(reference), IEntityReference;

    private sealed class DocumentFragment(XmlNode fragment) : Node(fragment), IDocumentFragment;
}
