namespace XmlDocumentAdapter;

internal sealed class NodeMap(XmlNamedNodeMap wrapped) : Nodes(wrapped), INamedNodeMap
{
    private readonly XmlNamedNodeMap inner = wrapped;

    public override int Length => inner.Count;

    public override INode? Item(int index) => Node.Of<INode>(inner.Item(index));

    public INode? GetNamedItem(string name) => Node.Of<INode>(inner.GetNamedItem(name));

    public INode? SetNamedItem(INode arg) => Node.Of<INode>(inner.SetNamedItem(Node.Inner(arg)));

    public INode RemoveNamedItem(string name) => Node.Of<INode>(inner.RemoveNamedItem(name))!;

    public INode? GetNamedItemNS(string? namespaceURI, string localName) =>
        Node.Of<INode>(inner.GetNamedItem(localName, namespaceURI ?? string.Empty));

    public INode? SetNamedItemNS(INode arg) => SetNamedItem(arg);

    public INode RemoveNamedItemNS(string? namespaceURI, string localName) =>
        Node.Of<INode>(inner.RemoveNamedItem(localName, namespaceURI ?? string.Empty))!;
}
