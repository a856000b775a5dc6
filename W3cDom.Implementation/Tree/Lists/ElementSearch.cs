using W3cDom.Syntax;

namespace W3cDom.Tree;

/// <summary>
/// Walks the elements under a root in document order. It steps over untouched subtrees in which no row of the given type has
/// a wanted name, so no nodes are made for them.
/// </summary>
internal sealed class ElementSearch(NodeImpl root, NodeType rowType, Func<NodeName, bool> wanted)
{
    // The last wanted row that was found, and where that scan began. Descending towards it needs no second scan.
    private RowStore? scanned;
    private int scannedFrom;
    private int hit;

    /// <summary>How many nodes and rows have been looked at.</summary>
    public long Steps { get; private set; }

    /// <summary>The first element after <paramref name="node"/> that was not stepped over; null at the end.</summary>
    public ElementImpl? After(NodeImpl node)
    {
        for (NodeImpl? next = node; ;)
        {
            Steps++;
            next = (MayHoldWanted(next) ? next.First : null) ?? next.FollowingSubtree(root);
            if (next is null or ElementImpl)
            {
                return (ElementImpl?)next;
            }
        }
    }

    private bool MayHoldWanted(NodeImpl node)
    {
        if (node.Has(NodeFlags.HasData) || !node.IsUntouched(out RowStore? rows))
        {
            return true;
        }

        (int start, int end) = rows.ContentOf(node.RowIndex);
        if (rows != scanned || start < scannedFrom || start > hit)
        {
            int found = rows.Find(start, end, rowType, wanted);
            Steps += found - start;
            if (found == end)
            {
                return false;
            }

            (scanned, scannedFrom, hit) = (rows, start, found);
        }

        return hit < end;
    }
}
