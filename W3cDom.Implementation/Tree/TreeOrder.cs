namespace W3cDom.Tree;

/// <summary>Document order within one tree. An element comes before its attributes, and they before its children.</summary>
internal static class TreeOrder
{
    /// <summary>Less than 0 if the first node comes first, and 0 if they are the same. They must have an ancestor in common.</summary>
    public static int Compare(NodeImpl first, NodeImpl second)
    {
        int deeperBy = first.ParentOrOwner == second.ParentOrOwner ? 0 : DepthOf(first) - DepthOf(second);
        NodeImpl x = Climb(first, deeperBy);
        NodeImpl y = Climb(second, -deeperBy);
        if (x == y)
        {
            return deeperBy;
        }

        while (x.ParentOrOwner != y.ParentOrOwner)
        {
            (x, y) = (x.ParentOrOwner!, y.ParentOrOwner!);
        }

        return IsEarlierSibling(x, y) ? -1 : 1;
    }

    /// <summary>
    /// Which of two different children or attributes of one node comes first. However many there are, it does not walk them.
    /// </summary>
    public static bool IsEarlierSibling(NodeImpl first, NodeImpl second)
    {
        if (first is AttrImpl != second is AttrImpl)
        {
            return first is AttrImpl;
        }

        NodeImpl? afterFirst = first;
        NodeImpl? afterSecond = second;
        for (int i = 0; i < SiblingIndex.Short; i++)
        {
            (afterFirst, afterSecond) = (afterFirst.Next, afterSecond.Next);
            if (afterFirst == second || afterSecond is null)
            {
                return true;
            }

            if (afterSecond == first || afterFirst is null)
            {
                return false;
            }
        }

        return NodeIndexes.Of(first.ParentOrOwner!).Ranks.IsEarlier(first, second);
    }

    private static int DepthOf(NodeImpl node)
    {
        int depth = 0;
        for (NodeImpl? above = node.ParentOrOwner; above is not null; above = above.ParentOrOwner)
        {
            depth++;
        }

        return depth;
    }

    private static NodeImpl Climb(NodeImpl node, int steps)
    {
        for (; steps > 0; steps--)
        {
            node = node.ParentOrOwner!;
        }

        return node;
    }
}
