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

    private SiblingIndex Index => known ??= NodeIndexes.Of(parent!).Children(parent!);

    public override INode? Item(int index) =>
        parent?.First is not { } first ? null
        : index < SiblingIndex.Short ? SiblingIndex.Walk(first, index)
        : Index.Item(first, index);

    public override IEnumerator<INode> GetEnumerator() => parent?.First is null ? Enumerable.Empty<INode>().GetEnumerator() : Enumerate();

    public override bool Equals(object? obj) => obj is ChildList other && other.Parent == parent;

    public override int GetHashCode() => parent?.GetHashCode() ?? 0;

    // As long as no child comes or goes anywhere in the document, the next item is the next sibling.
    private IEnumerator<INode> Enumerate()
    {
        NodeImpl? node = parent!.First;
        for (int next = 1; node is not null; next++)
        {
            DocumentImpl document = parent.Document;
            long version = document.Version;
            yield return node;
            node = document.Version == version ? node.Next : (NodeImpl?)Item(next);
        }
    }
}
