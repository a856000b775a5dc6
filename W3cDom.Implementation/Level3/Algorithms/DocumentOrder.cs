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
            return deeperBy > 0
                ? DocumentPosition.Contains | DocumentPosition.Preceding
                : DocumentPosition.ContainedBy | DocumentPosition.Following;
        }

        while (ContainerOf(mine) != ContainerOf(theirs))
        {
            (mine, theirs) = (ContainerOf(mine)!, ContainerOf(theirs)!);
        }

        if (ContainerOf(mine) is { } container)
        {
            return CompareWithin(container, mine, theirs);
        }

        bool otherFollows = NodeState.Of(mine).Rank < NodeState.Of(theirs).Rank;
        return DocumentPosition.Disconnected | DocumentPosition.ImplementationSpecific | Direction(otherFollows);
    }

    // Attributes come before children, and entities before notations. The order among each of those three is this library's own.
    private static DocumentPosition CompareWithin(NodeImpl container, NodeImpl mine, NodeImpl theirs)
    {
        bool isOurChoice = mine.Parent is null && mine.NodeType == theirs.NodeType;
        bool otherFollows = container is not DocumentTypeImpl ? TreeOrder.IsEarlierSibling(mine, theirs)
            : isOurChoice ? string.CompareOrdinal(mine.NodeName, theirs.NodeName) < 0
            : mine is EntityImpl;
        return Direction(otherFollows) | (isOurChoice ? DocumentPosition.ImplementationSpecific : DocumentPosition.None);
    }

    private static DocumentPosition Direction(bool otherFollows) => otherFollows ? DocumentPosition.Following : DocumentPosition.Preceding;

    private static NodeImpl? ContainerOf(NodeImpl node)
    {
        if (node is not (EntityImpl or NotationImpl))
        {
            return node.ParentOrOwner;
        }

        IDocumentType? doctype = node.Document.Doctype;
        return (node is EntityImpl ? doctype?.Entities : doctype?.Notations)?.GetNamedItem(node.NodeName) == node
            ? (NodeImpl?)doctype
            : null;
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
