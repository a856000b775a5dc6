using System.Diagnostics;
using System.Runtime.CompilerServices;
using W3cDom.Syntax;

namespace W3cDom.Tree;

/// <summary>
/// Every node. This part has its fields and the members of <see cref="INode"/> that only read; the other parts have the editing
/// methods with their rules, the code that links nodes, and the content that is made on first touch.
/// </summary>
[DebuggerDisplay("{" + nameof(DebuggerText) + ",nq}")]
[DebuggerTypeProxy(typeof(NodeDebugView))]
internal abstract partial class NodeImpl : INode
{
    private readonly byte type;
    private NodeFlags flags;

    // Not one of the flags, because readers set it, and two of them may do so at once.
    private bool hasAttachments;

    // Its container is the parent; for an attribute, its element; for a node that has neither, its document.
    private Uplink up;

    // Children form a chain, and so do attributes. The last node's "next" is null.
    private NodeImpl? next;

    // Keep this below "next". The GC follows an object's last reference first, so it then marks a tree in document order, which is
    // how the nodes lie in memory. The other way round, reading all of a large file is some 6% slower.
    // One of:  null           no children
    //          NodeImpl       the first child
    //          string         the character data; or, in a node that can have children, a stand-in for MakeChildren to replace
    //          StringBuilder  long character data that has been appended to, and not read since
    //          RowStore       untouched: the children or the data are still at "row"
    private object? content;
    private int row;

    protected NodeImpl(NodeType type, NodeImpl? container, NodeFlags flags, object? content)
    {
        this.type = (byte)type;
        up = new(container ?? this);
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
                throw Error(
                    DOMExceptionCode.Namespace, $"{Describe()} cannot have a prefix. Only elements and attributes in a namespace can.");
            }
        }
    }

    public virtual string? LocalName => null;

    /// <summary>The document that this node belongs to; for a document, itself.</summary>
    internal virtual DocumentImpl Document => up.Container.Document;

    internal bool IsReadOnly => Has(NodeFlags.ReadOnly);

    /// <summary>Null while nothing listens to this node's document.</summary>
    internal ChangeChannel? Changes => Document.Channel;

    /// <summary>
    /// What a debugger shows. Left alone it would call <see cref="ToString"/>, which writes the whole subtree and can throw.
    /// </summary>
    internal string DebuggerText => NodeDebugView.TextOf(this);

    public bool HasChildNodes() => First is not null;

    public virtual bool HasAttributes() => false;

    public bool IsSupported(string feature, string? version) => Document.Implementation.HasFeature(feature, version);

    public INode CloneNode(bool deep)
    {
        NodeImpl copy = Cloning.Clone(this, deep);
        Changes?.Announce(Change.Cloned(this, copy));
        return copy;
    }

    public void Normalize()
    {
        Normalizing.Normalize(this);
        Changes?.Announce(Change.Normalized(this));
    }

    // The one place where the tree calls on a layer above it.
    public sealed override string ToString() => DOMSerializer.ToXml(this);

    /// <summary>This node's attachment of a type; null if it has none.</summary>
    internal T? Attached<T>()
        where T : class => hasAttachments ? Attachments.Find<T>(this) : null;

    /// <summary>This node's attachment of a type, which is made if it has none. Readers that race get the same.</summary>
    internal T Attach<T>()
        where T : class, new()
    {
        hasAttachments = true;
        return Attachments.FindOrAdd<T>(this);
    }

    /// <summary>For an edit of several steps, between which the program must not see the tree.</summary>
    internal ChangeChannel.Hold HoldProgram() => new(Changes);

    /// <summary>A copy of this node alone, for <paramref name="owner"/>, without children or attributes.</summary>
    internal abstract NodeImpl CopyAlone(DocumentImpl owner);

    /// <summary>
    /// Hands this node alone to another document. Call it on each node of a subtree that has no parent, from the top down,
    /// and then announce <see cref="ChangeKind.Adopted"/>.
    /// </summary>
    internal virtual void ChangeDocument(DocumentImpl from, DocumentImpl to)
    {
        up = up.Container == from ? new(to) : up;
        flags &= ~(NodeFlags.HasPosition | NodeFlags.SourceMarks | NodeFlags.MayHoldReferences);
        LetGoOfSource();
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
