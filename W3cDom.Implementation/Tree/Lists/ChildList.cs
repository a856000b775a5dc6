namespace W3cDom.Tree;

/// <summary><see cref="INode.ChildNodes"/>: a view that has no state of its own, and so is always up to date.</summary>
internal sealed class ChildList(NodeImpl? parent) : LiveList, INodeList
{
    // The index of a long list, once this view has looked it up. The parent keeps it up to date.
    private SiblingIndex? known;

    /// <summary>The list of every node that has data instead of children.</summary>
    public static ChildList Empty { get; } = new(null);

    public override int Length => known?.Count ?? SiblingIndex.CountIfShort(parent?.First) ?? Index.Count;

    private NodeImpl? Parent => parent;

    private SiblingIndex Index => known ??= SiblingIndex.OfChildren(parent!);

    public override INode? Item(int index) => parent?.First is not { } first ? null : index < SiblingIndex.Short ? SiblingIndex.Walk(first, index) : Index.Item(first, index);

    public override IEnumerator<INode> GetEnumerator() => parent is null ? Enumerable.Empty<INode>().GetEnumerator() : base.GetEnumerator();

    public override bool Equals(object? obj) => obj is ChildList other && other.Parent == parent;

    public override int GetHashCode() => parent?.GetHashCode() ?? 0;
}
