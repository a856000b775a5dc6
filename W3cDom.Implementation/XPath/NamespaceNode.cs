using W3cDom.Interop;

namespace W3cDom.XPath;

/// <summary>Two that were found for the same prefix at the same element are equal, though not the same object.</summary>
internal sealed record NamespaceNode(IElement OwnerElement, string? LocalName, string NamespaceURI) : IXPathNamespace
{
    public string NodeName => "#namespace";

    public string? NodeValue { get => NamespaceURI; set => throw ReadOnly(); }

    public NodeType NodeType => IXPathNamespace.XPathNamespaceNode;

    public INode? ParentNode => null;

    public INodeList ChildNodes => new SelectedNodes([]);

    public INode? FirstChild => null;

    public INode? LastChild => null;

    public INode? PreviousSibling => null;

    public INode? NextSibling => null;

    public INamedNodeMap? Attributes => null;

    public IDocument? OwnerDocument => OwnerElement.OwnerDocument;

    public string? Prefix { get => LocalName; set => throw ReadOnly(); }

    public INode InsertBefore(INode newChild, INode? refChild) => throw ReadOnly();

    public INode ReplaceChild(INode newChild, INode oldChild) => throw ReadOnly();

    public INode RemoveChild(INode oldChild) => throw ReadOnly();

    public INode AppendChild(INode newChild) => throw ReadOnly();

    public bool HasChildNodes() => false;

    public INode CloneNode(bool deep) => throw new DOMException(DOMExceptionCode.NotSupported, "a namespace node cannot be cloned.");

    public void Normalize()
    {
        // It has no text nodes to join.
    }

    public bool IsSupported(string feature, string? version) => OwnerElement.IsSupported(feature, version);

    public bool HasAttributes() => false;

    public override string ToString() => NamespaceURI;

    private static DOMException ReadOnly() =>
        new(DOMExceptionCode.NoModificationAllowed, "a namespace node is read-only. Change the xmlns attribute that declares it.");
}
