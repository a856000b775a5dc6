namespace W3cDom.Tree;

/// <summary>
/// The result of a search, which follows the edits to the tree for as long as that is cheaper than searching again.
/// Its credit is what the search cost. Following an edit spends some, and being used restores it.
/// </summary>
internal abstract class CachedSearch(NodeImpl root)
{
    private const int MinimumCredit = 64;

    private long spent;

    public NodeImpl Root => root;

    /// <summary>How many steps the search took.</summary>
    public long Cost { get; protected init; }

    public bool HasCredit => spent <= MinimumCredit + Cost;

    public void Use()
    {
        // Not writing keeps the threads that read from contending.
        if (spent != 0)
        {
            spent = 0;
        }
    }

    public void Spend(long steps) => spent += steps;

    /// <summary>Whether a node is the root or lies under it.</summary>
    protected bool Covers(NodeImpl? node) => IsUnder(node, root);

    protected bool IsUnder(NodeImpl? node, NodeImpl ancestor)
    {
        for (spent++; node is not null && node != ancestor; node = node.ParentOrOwner)
        {
            spent++;
        }

        return node is not null;
    }
}
