namespace W3cDom.Tree;

/// <summary>
/// The indexes of a node that has many children or attributes. Each is made on first use. Readers that race must agree on one,
/// for only that one is kept up to date.
/// </summary>
internal sealed class NodeIndexes
{
    private SiblingIndex? children;
    private SiblingIndex? childElements;
    private AttributeIndex? attributes;
    private SiblingRanks? ranks;

    public SiblingRanks Ranks => ranks ?? Agree(ref ranks, new SiblingRanks());

    public static NodeIndexes Of(NodeImpl node)
    {
        if (node.Attached<NodeIndexes>() is { } known)
        {
            return known;
        }

        node.Document.Listener<Keeper>();
        return node.Attach<NodeIndexes>();
    }

    public SiblingIndex Children(NodeImpl parent) => children ?? Agree(ref children, new SiblingIndex(parent.First));

    public SiblingIndex ChildElements(NodeImpl parent) =>
        childElements ?? Agree(ref childElements, new SiblingIndex(parent.First, elementsOnly: true));

    public AttributeIndex Attributes(ElementImpl element) => attributes ?? Agree(ref attributes, new AttributeIndex(element));

    private static T Agree<T>(ref T? field, T made)
        where T : class => Interlocked.CompareExchange(ref field, made, null) ?? made;

    private void Follow(in Change change)
    {
        switch (change.Kind, change.Node)
        {
            case (ChangeKind.Added, AttrImpl attribute):
                attributes?.Added(attribute);
                break;
            case (ChangeKind.Removing, AttrImpl attribute):
                attributes?.Removing(attribute);
                break;
            case (ChangeKind.Renamed, AttrImpl attribute):
                attributes?.Renamed(attribute, change.OldName!);
                break;
            case (ChangeKind.Added, var child):
                children?.Added(child);
                childElements?.Added(child);
                break;
            case (ChangeKind.Removing, var child):
                children?.Removing(child);
                childElements?.Removing(child);
                break;
            case (ChangeKind.Removed, var node):
                ranks?.Forget(node);
                break;
            case (ChangeKind.ValueChanged, AttrImpl { First: { } text }):
                // The new value stands for a child that was never linked.
                children?.Added(text);
                break;
        }
    }

    /// <summary>Hands each change in a document to the indexes that it concerns.</summary>
    private sealed class Keeper : IChangeListener
    {
        public void OnChange(in Change change, ChangeChannel channel)
        {
            NodeImpl? indexed = change.Kind switch
            {
                ChangeKind.Added or ChangeKind.Removing or ChangeKind.Removed => change.Other,
                ChangeKind.Renamed => change.Node.ParentOrOwner,
                ChangeKind.ValueChanged => change.Node,
                _ => null,
            };
            indexed?.Attached<NodeIndexes>()?.Follow(change);
            if (change.Kind == ChangeKind.Adopted)
            {
                change.Node.Document.Listener<Keeper>();
            }
        }
    }
}
