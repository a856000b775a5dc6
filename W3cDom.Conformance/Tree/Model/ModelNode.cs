namespace W3cDom.Conformance.Tree.Model;

/// <summary>A node as plainly as it can be held: lists, no caches, and every answer worked out afresh.</summary>
internal sealed class ModelNode(NodeType type, string name, string value = null, string uri = null)
{
    private INode real;

    public NodeType Type => type;

    public string Name { get; set; } = name;

    public string LocalName => Name[(Name.IndexOf(':') + 1)..];

    public string Uri => uri;

    public string Value { get; set; } = value;

    public bool Specified { get; set; } = true;

    /// <summary>The parent, or an attribute's element.</summary>
    public ModelNode Parent { get; private set; }

    public List<ModelNode> Children { get; } = [];

    public List<ModelNode> Attributes { get; } = [];

    public int Index => Parent.Children.IndexOf(this);

    public bool IsReadOnly => SelfAndAncestors.Any(node => node.Type == NodeType.EntityReference);

    public IEnumerable<ModelNode> SelfAndAncestors => Parent is null ? [this] : Parent.SelfAndAncestors.Prepend(this);

    public IEnumerable<ModelNode> SelfAndDescendants => CollectInto([]);

    public IEnumerable<ModelNode> DescendantElements => SelfAndDescendants.Skip(1).Where(node => node.Type == NodeType.Element);

    /// <summary>The library's node. It is looked up only when needed, so that edits also meet parsed nodes that nothing has touched.</summary>
    public INode Real
    {
        get => real ??= Type == NodeType.Attribute ? Parent.Real.Attributes.GetNamedItem(Name) : Parent.Real.ChildNodes.Item(Index);
        set => real = value;
    }

    public ModelNode Attribute(string namespaceURI, string localName) => Attributes.Find(a => a.Uri == namespaceURI && a.LocalName == localName);

    /// <summary>Adds a child in front of <paramref name="before"/> or at the end, or adds an attribute.</summary>
    public ModelNode Add(ModelNode node, ModelNode before = null)
    {
        node.Detach();
        node.Parent = this;
        List<ModelNode> list = node.Type == NodeType.Attribute ? Attributes : Children;
        list.Insert(before is null ? list.Count : list.IndexOf(before), node);
        return this;
    }

    public void Detach()
    {
        Parent?.Children.Remove(this);
        Parent?.Attributes.Remove(this);
        Parent = null;
    }

    public ModelNode Copy(bool deep)
    {
        var copy = new ModelNode(Type, Name, Value, Uri) { Specified = Specified };
        foreach (ModelNode part in deep || Type == NodeType.EntityReference ? Attributes.Concat(Children) : Attributes)
        {
            copy.Add(part.Copy(deep: true));
        }

        return copy;
    }

    public void Normalize()
    {
        foreach (ModelNode child in Children.ToList())
        {
            child.Normalize();
            if (child.Type != NodeType.Text)
            {
                continue;
            }

            // The spec does not say which node of a run lives on.
            child.Real = null;
            if (Children.ElementAtOrDefault(child.Index - 1) is { Type: NodeType.Text } previous)
            {
                previous.Value += child.Value;
                child.Detach();
            }
            else if (child.Value.Length == 0)
            {
                child.Detach();
            }
        }
    }

    private List<ModelNode> CollectInto(List<ModelNode> nodes)
    {
        nodes.Add(this);
        foreach (ModelNode child in Children)
        {
            child.CollectInto(nodes);
        }

        return nodes;
    }
}
