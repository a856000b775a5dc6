namespace XmlDocumentAdapter;

internal sealed class NodeList(XmlNodeList wrapped) : Nodes(wrapped), INodeList
{
    private readonly XmlNodeList inner = wrapped;

    public override int Length => inner.Count;

    public override INode? Item(int index) => Node.Of<INode>(inner.Item(index));
}
