namespace W3cDom.Tree;

/// <summary>What only a few nodes need. It is kept in a table on the document, so that the others pay nothing for it.</summary>
internal sealed class NodeExtras
{
    /// <summary>Made when a long list of children is first read by index.</summary>
    public SiblingIndex? Children { get; set; }

    /// <summary>Made when the elements in a long list of children are first read by index.</summary>
    public SiblingIndex? ChildElements { get; set; }

    /// <summary>The parked watchers that the removal of this node may concern.</summary>
    public WatcherSet? Watchers { get; set; }

    /// <summary>Made when a long list of attributes is first read by index or by name.</summary>
    public AttributeIndex? Attributes { get; set; }

    /// <summary>What a layer above the tree keeps for the node. It moves with the node, and is not copied.</summary>
    public object? Attachment { get; set; }

    public void ChildAdded(NodeImpl child)
    {
        Children?.Added(child);
        ChildElements?.Added(child);
    }

    public void RemovingChild(NodeImpl child)
    {
        Children?.Removing(child);
        ChildElements?.Removing(child);
    }
}
