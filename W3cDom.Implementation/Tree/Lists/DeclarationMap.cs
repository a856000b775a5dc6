namespace W3cDom.Tree;

/// <summary>The entities or the notations of a doctype, which the DOM cannot change.</summary>
internal sealed class DeclarationMap : LiveList, INamedNodeMap
{
    private readonly DocumentTypeImpl doctype;
    private readonly OrderedDictionary<string, NodeImpl> nodes = [];

    public DeclarationMap(DocumentTypeImpl doctype, IEnumerable<NodeImpl> declared)
    {
        this.doctype = doctype;
        foreach (NodeImpl node in declared)
        {
            Add(node);
        }
    }

    public override int Length => nodes.Count;

    public INode? GetNamedItem(string name) => name is null ? null : nodes.GetValueOrDefault(name);

    public INode? SetNamedItem(INode arg) => throw ReadOnlyError();

    public INode RemoveNamedItem(string name) => throw ReadOnlyError();

    public override INode? Item(int index) => (uint)index < (uint)nodes.Count ? nodes.GetAt(index).Value : null;

    // Entities and notations have no local name, so none is ever found by one.
    public INode? GetNamedItemNS(string? namespaceURI, string localName) => null;

    public INode? SetNamedItemNS(INode arg) => throw ReadOnlyError();

    public INode RemoveNamedItemNS(string? namespaceURI, string localName) => throw ReadOnlyError();

    public void Add(NodeImpl node) => nodes.Add(node.NodeName, node);

    private DOMException ReadOnlyError() => doctype.Error(
        DOMExceptionCode.NoModificationAllowed,
        $"the entities and notations of {doctype.Describe()} are read-only. Declare new ones with AddEntity or AddNotation.");
}
