namespace W3cDom.Ranges;

/// <summary>
/// The anchors in one node's data, as a treap: a search tree by offset that random priorities keep about log n deep. Each offset
/// is relative to the one above, so changing the root's shifts them all. A tree is known by its root, and null is the empty one.
/// </summary>
internal static class AnchorTree
{
    /// <summary>Parts the anchors before an offset from those at or after it.</summary>
    public static (Anchor? Low, Anchor? High) Split(Anchor? root, int offset)
    {
        if (root is null)
        {
            return (null, null);
        }

        if (root.Shift < offset)
        {
            (Anchor? low, Anchor? high) = Split(Release(root.Right), offset);
            root.Right = Hang(low, root);
            return (root, high);
        }
        else
        {
            (Anchor? low, Anchor? high) = Split(Release(root.Left), offset);
            root.Left = Hang(high, root);
            return (low, root);
        }
    }

    /// <summary>Joins two trees, of which the first has the lower offsets.</summary>
    public static Anchor? Concat(Anchor? low, Anchor? high)
    {
        if (low is null || high is null)
        {
            return low ?? high;
        }

        if (low.Priority > high.Priority)
        {
            low.Right = Hang(Concat(Release(low.Right), high), low);
            return low;
        }

        high.Left = Hang(Concat(low, Release(high.Left)), high);
        return high;
    }

    /// <summary>Merges all of a tree's anchors into one.</summary>
    public static Anchor? Collapse(Anchor? root)
    {
        if (root is null)
        {
            return null;
        }

        Anchor? below = Anchor.Merge(Collapse(root.Left), Collapse(root.Right));
        root.Left = root.Right = root.Up = null;
        return Anchor.Merge(root, below);
    }

    private static Anchor? Release(Anchor? child)
    {
        child?.Shift += child.Up!.Shift;
        child?.Up = null;
        return child;
    }

    private static Anchor? Hang(Anchor? child, Anchor parent)
    {
        child?.Shift -= parent.Shift;
        child?.Up = parent;
        child?.Node = null;
        return child;
    }
}
