using W3cDom.Syntax;

namespace W3cDom.Tree;

/// <summary>A document's cached searches, and the version number that tells whether one is out of date.</summary>
internal sealed class TreeCaches
{
    private const int MaxFollowers = 16;

    // A search this short is simply made again after an edit.
    private const int WorthFollowing = 64;

    // The caches that are told of edits. Readers add to it, so it is replaced rather than changed.
    private TreeCache[] followers = [];
    private IdCache? ids;

    /// <summary>Goes up whenever an element comes, goes or is renamed. Edits to text and attributes leave it alone.</summary>
    public long Version { get; private set; }

    /// <summary>Goes up whenever a child of any type comes or goes, or a subtree leaves the document.</summary>
    public long ChildEdits { get; private set; }

    public void Inserted(NodeImpl subtree) => Moved(subtree, removing: false);

    public void Removing(NodeImpl subtree) => Moved(subtree, removing: true);

    public void Renamed(ElementImpl element, NodeName oldName) => Edited(element, removing: false, oldName);

    public void AttributeChanged(AttrImpl attribute) => ids?.AttributeChanged(attribute);

    public void RemovingAttribute(AttrImpl attribute) => ids?.Forget(attribute);

    public void Invalidate()
    {
        Version++;
        followers = [];
        ids = null;
    }

    public MatchCache FindMatches(NodeImpl root, NameTest test)
    {
        foreach (TreeCache cache in followers)
        {
            if (cache is MatchCache known && known.Root == root && known.Test == test && known.Use())
            {
                return known;
            }
        }

        var found = new MatchCache(root, test);
        if (found.Cost >= WorthFollowing)
        {
            AddFollower(found);
        }

        return found;
    }

    public ElementImpl? FindById(DocumentImpl document, string id)
    {
        IdCache? cache = ids;
        if (cache is null || !cache.Use() || !cache.CanAnswer(id))
        {
            followers = Without(cache);
            ids = cache = new IdCache(document);
            AddFollower(cache);
        }

        return cache.Find(id);
    }

    private void Moved(NodeImpl subtree, bool removing)
    {
        ChildEdits++;
        if (!subtree.Has(NodeFlags.HasData))
        {
            Edited(subtree, removing);
        }
    }

    private void Edited(NodeImpl subtree, bool removing, NodeName? oldName = null)
    {
        Version++;
        foreach (TreeCache cache in followers)
        {
            if (!cache.Follow(subtree, removing, oldName))
            {
                followers = Without(cache);
            }
        }

        if (ids is not null && !followers.Contains(ids))
        {
            ids = null;
        }
    }

    // If two readers race, one's cache is left out. That only costs it a new search after the next edit.
    private void AddFollower(TreeCache cache)
    {
        TreeCache[] kept = followers;
        followers = [.. kept.Length < MaxFollowers ? kept : Without(kept.MinBy(follower => follower.Credit)), cache];
    }

    private TreeCache[] Without(TreeCache? cache) => Array.FindAll(followers, follower => follower != cache);
}
