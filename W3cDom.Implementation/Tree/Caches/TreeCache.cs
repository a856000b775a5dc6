using W3cDom.Syntax;

namespace W3cDom.Tree;

/// <summary>
/// The result of a search, which follows the edits to the tree for as long as that is cheaper than searching again.
/// Its credit is what the search cost. Following an edit spends some, and being used restores it.
/// </summary>
internal abstract class TreeCache(NodeImpl root)
{
    private const int MinimumCredit = 64;

    private readonly TreeCaches home = root.Document.Caches;
    private long version = root.Document.Caches.Version;
    private long spent;

    public NodeImpl Root => root;

    /// <summary>How many steps the search took.</summary>
    public long Cost { get; protected init; }

    public long Credit => MinimumCredit + Cost - spent;

    /// <summary>Whether the result still holds. If it does, this counts as a use.</summary>
    public bool Use()
    {
        if (spent != 0)
        {
            spent = 0;
        }

        return version == home.Version && root.Document.Caches == home;
    }

    /// <summary>Follows the edit that made the current version. False if the cache wants to hear of no more.</summary>
    /// <param name="oldName">Given if the edit only renamed the element at the top of the subtree.</param>
    public bool Follow(NodeImpl subtree, bool removing, NodeName? oldName)
    {
        if (version != home.Version - 1 || Credit < 0)
        {
            return false;
        }

        if (IsUnder(subtree.Parent, root))
        {
            if (removing)
            {
                FollowRemoval(subtree);
            }
            else if (oldName is null)
            {
                FollowInsertion(subtree);
            }
            else
            {
                FollowRenaming((ElementImpl)subtree, oldName);
            }
        }

        version = home.Version;

        // The document must not keep a removed subtree alive through a cache that is rooted in it.
        return !(removing && IsUnder(root, subtree));
    }

    protected abstract void FollowInsertion(NodeImpl subtree);

    protected abstract void FollowRemoval(NodeImpl subtree);

    protected abstract void FollowRenaming(ElementImpl element, NodeName oldName);

    protected void Spend(long steps) => spent += steps;

    private bool IsUnder(NodeImpl? node, NodeImpl ancestor)
    {
        for (; node is not null && node != ancestor; node = node.Parent)
        {
            spent++;
        }

        return node is not null;
    }
}
