using System.Runtime.CompilerServices;
using W3cDom.Syntax;

namespace W3cDom.Tree;

/// <summary>
/// Walks the elements under a root in document order. It steps over untouched subtrees in which no row has
/// a wanted name, so no nodes are made for them.
/// </summary>
internal struct ElementSearch<TTest>(NodeImpl root, TTest test)
    where TTest : struct, INameTest
{
    // The last wanted row that was found, and where that scan began. Descending towards it needs no second scan.
    private RowStore? scanned;
    private int scannedFrom;
    private int hit;
    private NodeName? lastWanted;

    /// <summary>How many nodes and rows have been looked at.</summary>
    public long Steps { get; private set; }

    /// <summary>The first element after <paramref name="node"/> that was not stepped over; null at the end.</summary>
    public ElementImpl? After(NodeImpl node)
    {
        for (NodeImpl? next = node; ;)
        {
            Steps++;
            next = (next.Has(NodeFlags.HasData) ? null : FirstWorthVisiting(next)) ?? next.FollowingSubtree(root);
            if (next is null or ElementImpl)
            {
                return (ElementImpl?)next;
            }
        }
    }

    /// <summary>Whether a name is wanted. Hits mostly share one name object, so that is remembered.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Wants(NodeName name) => name == lastWanted || (test.Matches(name) && (lastWanted = name) is not null);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private NodeImpl? FirstWorthVisiting(NodeImpl node)
    {
        if (node.IsUntouched(out RowStore? rows))
        {
            if (!HoldsWanted(rows, node))
            {
                return null;
            }

            // A search may pass through many elements in turn, but that is no sign that all of their content will be read.
            node.MakeContent(rows, Reach.Children);
        }

        return node.First;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool HoldsWanted(RowStore rows, NodeImpl node)
    {
        (int start, int end) = rows.ContentOf(node.RowIndex);
        if (rows != scanned || start < scannedFrom || start > hit)
        {
            int found = Find(rows, start, end);
            Steps += found - start;
            if (found == end)
            {
                return false;
            }

            (scanned, scannedFrom, hit) = (rows, start, found);
        }

        return hit < end;
    }

    private int Find(RowStore rows, int start, int end)
    {
        int i = start;
        while (i < end && !(rows[i] is var row && row.Type == test.Of && Wants(rows.NameOf(row))))
        {
            i++;
        }

        return i;
    }
}
