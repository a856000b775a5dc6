using W3cDom.Tree;

namespace W3cDom.Ranges;

/// <summary>Where the ways down to two nodes part: their common ancestor, and its child on each way. A way may end there.</summary>
internal readonly record struct Fork(NodeImpl Ancestor, NodeImpl? TowardsFirst, NodeImpl? TowardsSecond)
{
    /// <summary>Null if the nodes are in different trees. An attribute is the root of its own.</summary>
    public static Fork? Of(NodeImpl first, NodeImpl second)
    {
        (NodeImpl? x, NodeImpl? y) = (first, second);
        (NodeImpl? belowX, NodeImpl? belowY) = (null, null);
        int deeperBy = first.Parent == second.Parent ? 0 : DepthOf(first) - DepthOf(second);
        while (x != y)
        {
            if (deeperBy >= 0)
            {
                (belowX, x) = (x, x!.Parent);
            }

            if (deeperBy <= 0)
            {
                (belowY, y) = (y, y!.Parent);
            }

            deeperBy -= Math.Sign(deeperBy);
        }

        return x is null ? null : new Fork(x, belowX, belowY);
    }

    private static int DepthOf(NodeImpl node)
    {
        int depth = 0;
        for (NodeImpl? above = node.Parent; above is not null; above = above.Parent)
        {
            depth++;
        }

        return depth;
    }
}
