using W3cDom.Tree;

namespace W3cDom.Level3;

/// <summary><c>CompareDocumentPosition</c>. An element contains its attributes, and a doctype its entities and notations.</summary>
internal static class DocumentOrder
{
    public static DocumentPosition Compare(NodeImpl node, NodeImpl other)
    {
        if (node == other)
        {
            return DocumentPosition.None;
        }

        int deeperBy = DepthOf(node) - DepthOf(other);
        NodeImpl mine = Climb(node, deeperBy);
        NodeImpl theirs = Climb(other, -deeperBy);
        if (mine == theirs)
        {
            return deeperBy > 0 ? DocumentPosition.Contains | DocumentPosition.Preceding : DocumentPosition.ContainedBy | DocumentPosition.Following;
        }

        while (ContainerOf(mine) != ContainerOf(theirs))
        {
            (mine, theirs) = (ContainerOf(mine)!, ContainerOf(theirs)!);
        }

        return ContainerOf(mine) is { } container
            ? CompareWithin(container, mine, theirs)
            : DocumentPosition.Disconnected | DocumentPosition.ImplementationSpecific | Direction(NodeState.Of(mine).Rank < NodeState.Of(theirs).Rank);
    }

    private static DocumentPosition CompareWithin(NodeImpl container, NodeImpl mine, NodeImpl theirs) => (mine.Parent, theirs.Parent) switch
    {
        (not null, not null) => Direction(IsEarlierInChain(mine, theirs)),

        // Attributes come before children, and entities before notations.
        _ when mine.Parent != theirs.Parent => Direction(mine.Parent is null),
        _ when mine.NodeType != theirs.NodeType => Direction(mine is EntityImpl),
        _ => DocumentPosition.ImplementationSpecific
            | Direction(container is ElementImpl ? IsEarlierInChain(mine, theirs) : string.CompareOrdinal(mine.NodeName, theirs.NodeName) < 0),
    };

    private static DocumentPosition Direction(bool otherFollows) => otherFollows ? DocumentPosition.Following : DocumentPosition.Preceding;

    // Walks on from both, so the cost is their distance from each other or from the end, whichever is less.
    private static bool IsEarlierInChain(NodeImpl first, NodeImpl second)
    {
        (NodeImpl? a, NodeImpl? b) = (first.Next, second.Next);
        while (a is not null && b is not null && a != second && b != first)
        {
            (a, b) = (a.Next, b.Next);
        }

        return a == second || b is null;
    }

    private static NodeImpl? ContainerOf(NodeImpl node)
    {
        if (node is not (EntityImpl or NotationImpl))
        {
            return node.ParentOrOwner;
        }

        IDocumentType? doctype = node.Document.Doctype;
        return (node is EntityImpl ? doctype?.Entities : doctype?.Notations)?.GetNamedItem(node.NodeName) == node ? (NodeImpl?)doctype : null;
    }

    private static int DepthOf(NodeImpl node)
    {
        int depth = 0;
        for (NodeImpl? above = ContainerOf(node); above is not null; above = ContainerOf(above))
        {
            depth++;
        }

        return depth;
    }

    private static NodeImpl Climb(NodeImpl node, int steps)
    {
        for (; steps > 0; steps--)
        {
            node = ContainerOf(node)!;
        }

        return node;
    }
}
