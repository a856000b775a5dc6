using W3cDom.Tree;

namespace W3cDom.Ranges;

/// <summary>
/// A boundary point. In data it is an offset. Among children it is the child before it, null at the start, so that it stays
/// right when other children come and go.
/// </summary>
internal readonly record struct Place(NodeImpl Container, NodeImpl? ChildBefore, int DataOffset)
{
    public bool IsInData => Container.Has(NodeFlags.HasData);

    public NodeImpl? ChildAfter => ChildBefore is null ? Container.First : ChildBefore.Next;

    /// <summary>The offset as the spec counts it.</summary>
    public int Offset => ChildBefore is null ? DataOffset : IndexOf(ChildBefore) + 1;

    public static Place StartOf(NodeImpl node) => new(node, null, 0);

    public static Place EndOf(NodeImpl node) => node.Has(NodeFlags.HasData) ? new(node, null, LengthOf(node)) : new(node, node.Last, 0);

    public static Place Before(NodeImpl child) => new(child.Parent!, child.Previous, 0);

    public static Place After(NodeImpl child) => new(child.Parent!, child, 0);

    public static Place At(NodeImpl node, int offset)
    {
        bool hasData = node.Has(NodeFlags.HasData);
        var childBefore = (NodeImpl?)node.ChildNodes.Item(offset - 1);
        if (offset < 0 || (hasData ? offset > LengthOf(node) : offset > 0 && childBefore is null))
        {
            string wayOut = $"Use an offset from 0 to {LengthOf(node)}, in {(hasData ? "UTF-16 code units" : "children")}.";
            throw node.Error(DOMExceptionCode.IndexSize, $"the offset {offset} lies outside {node.Describe()}. {wayOut}");
        }

        return new Place(node, childBefore, hasData ? offset : 0);
    }

    /// <summary>-1, 0 or 1 as this place is before, at or after the other; null if that is in another tree.</summary>
    public int? CompareTo(Place other)
    {
        if (Fork.Of(Container, other.Container) is not { } fork)
        {
            return null;
        }

        return (fork.TowardsFirst, fork.TowardsSecond) switch
        {
            (null, null) when IsInData => Math.Sign(DataOffset - other.DataOffset),
            (null, null) => CompareChildren(ChildBefore, other.ChildBefore),
            (null, var holder) => CompareChildren(ChildBefore, holder) < 0 ? -1 : 1,
            (var holder, null) => CompareChildren(other.ChildBefore, holder) < 0 ? 1 : -1,
            var (first, second) => CompareChildren(first, second),
        };
    }

    // Null comes before every child.
    private static int CompareChildren(NodeImpl? first, NodeImpl? second)
    {
        if (first == second)
        {
            return 0;
        }

        return first is null || (second is not null && TreeOrder.IsEarlierSibling(first, second)) ? -1 : 1;
    }

    private static int LengthOf(NodeImpl node) => node switch
    {
        ICharacterData text => text.Length,
        IProcessingInstruction instruction => instruction.Data.Length,
        _ => node.ChildNodes.Length,
    };

    private int IndexOf(NodeImpl child)
    {
        NodeImpl node = Container.First!;
        for (int index = 0; index < SiblingIndex.Short; index++, node = node.Next!)
        {
            if (node == child)
            {
                return index;
            }
        }

        return NodeIndexes.Of(Container).Children(Container).IndexOf(Container.First!, child);
    }
}
