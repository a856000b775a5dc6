using System.Runtime.CompilerServices;
using W3cDom.Syntax;

namespace W3cDom.Tree;

/// <summary>
/// Every node. This part has the members of <see cref="INode"/> that only read; the other parts have the editing
/// methods with their rules, the links between nodes, and the content that is made on first touch.
/// </summary>
internal abstract partial class NodeImpl : INode
{
    private readonly byte type;
    private NodeFlags flags;

    // Not one of the flags, because readers set it, and two of them may do so at once.
    private bool hasExtras;

    protected NodeImpl(NodeType type, NodeImpl? container, NodeFlags flags, object? content)
    {
        this.type = (byte)type;
        this.container = container ?? this;
        this.flags = flags;
        this.content = content;
    }

    public abstract string NodeName { get; }

    public virtual string? NodeValue
    {
        get => null;
        set { } // Where the value is defined to be null, setting it has no effect.
    }

    public NodeType NodeType => (NodeType)type;

    public INode? ParentNode => Parent;

    public INodeList ChildNodes => Has(NodeFlags.HasData) ? ChildList.Empty : new ChildList(this);

    public INode? FirstChild => First;

    public INode? LastChild => Last;

    public INode? PreviousSibling => Has(NodeFlags.HasParent) ? Previous : null;

    public INode? NextSibling => Has(NodeFlags.HasParent) ? Next : null;

    public virtual INamedNodeMap? Attributes => null;

    public virtual IDocument? OwnerDocument => Document;

    public virtual string? NamespaceURI => null;

    public virtual string? Prefix
    {
        get => null;
        set
        {
            if (!string.IsNullOrEmpty(value))
            {
                throw Error(DOMExceptionCode.Namespace, $"{Describe()} cannot have a prefix. Only elements and attributes in a namespace can.");
            }
        }
    }

    public virtual string? LocalName => null;

    /// <summary>The document that this node belongs to; for a document, itself.</summary>
    internal virtual DocumentImpl Document => container.Document;

    internal bool IsReadOnly => Has(NodeFlags.ReadOnly);

    internal NodeExtras? ExistingExtras => hasExtras ? Document.ExtrasOf(this) : null;

    internal NodeExtras Extras
    {
        get
        {
            hasExtras = true;
            return Document.ExtrasOf(this);
        }
    }

    public bool HasChildNodes() => First is not null;

    public virtual bool HasAttributes() => false;

    public bool IsSupported(string feature, string? version) => Document.Implementation.HasFeature(feature, version);

    public INode CloneNode(bool deep)
    {
        NodeImpl copy = Cloning.Clone(this, deep);
        Document.AfterCopy?.Invoke(this, copy, imported: false);
        return copy;
    }

    public void Normalize()
    {
        Normalizing.Normalize(this);
        Document.AfterNormalize?.Invoke(this);
    }

    /// <summary>A copy of this node alone, for <paramref name="owner"/>, without children or attributes.</summary>
    internal abstract NodeImpl CopyAlone(DocumentImpl owner);

    /// <summary>
    /// Hands this node alone to another document. Call it on each node of a subtree that has no parent, from the top down,
    /// between <see cref="TreeCaches.Removing"/> on the one document and <see cref="TreeCaches.Inserted"/> on the other.
    /// </summary>
    internal virtual void ChangeDocument(DocumentImpl from, DocumentImpl to)
    {
        container = container == from ? to : container;
        flags &= ~(NodeFlags.HasPosition | NodeFlags.MayHoldReferences);
        if (hasExtras)
        {
            to.TakeExtras(this, from);
        }
    }

    /// <summary>Names this node in a message.</summary>
    internal string Describe() => NodeType switch
    {
        NodeType.Element => Display.Tag(NodeName),
        NodeType.Attribute => $"the attribute {Display.Quote(NodeName)}",
        NodeType.Text => $"the text {Display.Quote(NodeValue)}",
        NodeType.CDATASection => $"the CDATA section {Display.Quote(NodeValue)}",
        NodeType.Comment => $"the comment {Display.Quote(NodeValue)}",
        NodeType.ProcessingInstruction => $"the processing instruction {Display.Quote(NodeName)}",
        NodeType.EntityReference => $"the entity reference &{Display.Text(NodeName)};",
        NodeType.Entity => $"the entity {Display.Quote(NodeName)}",
        NodeType.Notation => $"the notation {Display.Quote(NodeName)}",
        NodeType.DocumentType => $"the doctype {Display.Quote(NodeName)}",
        NodeType.DocumentFragment => "the fragment",
        _ => "the document",
    };

    /// <summary>Makes the exception for a refused call on this node, and logs it.</summary>
    internal DOMException Error(DOMExceptionCode code, string message)
    {
        var error = new DOMException(code, message);
        TreeLog.Refused(Document.Logger, this, error);
        return error;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool Has(NodeFlags flag) => (flags & flag) != 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void Set(NodeFlags flag, bool on) => flags = on ? flags | flag : flags & ~flag;
}
