namespace W3cDom.Tree;

/// <summary><see cref="INode.ChildNodes"/>: a view that has no state of its own, and so is always up to date.</summary>
internal sealed class ChildList(NodeImpl parent) : LiveList, INodeList
{
    // The index of a long list, once this view has looked it up. The parent keeps it up to date.
    private SiblingIndex? known;

    public override int Length => known?.Count ?? SiblingIndex.CountIfShort(parent.First) ?? Index.Count;

    private NodeImpl Parent => parent;

    private SiblingIndex Index => known ??= SiblingIndex.OfChildren(parent);

    public override INode? Item(int index) => index < SiblingIndex.Short ? SiblingIndex.Walk(parent.First, index) : Index.Item(parent.First, index);

    public override bool Equals(object? obj) => obj is ChildList other && other.Parent == parent;

    public override int GetHashCode() => parent.GetHashCode();
}
