namespace W3cDom.Tree;

/// <summary>
/// The <c>GetElementsByTagName</c> results that follow a document's edits, and that equal lists share. There is no limit to their
/// number. Each pays for every edit and for the room that it takes, and is dropped when its credit is spent.
/// </summary>
internal sealed class MatchCaches : IChangeListener
{
    // A search this short is simply made again after an edit.
    private const int WorthFollowing = 64;
    private const int FirstSweep = 64;

    // Readers lock it. An edit has the document to itself.
    private readonly Dictionary<Key, MatchCache> followers = [];
    private int sweepAt = FirstSweep;

    public MatchCache Find(NodeImpl root, NameTest test)
    {
        var key = new Key(root, test);
        lock (followers)
        {
            if (followers.TryGetValue(key, out MatchCache? known))
            {
                known.Use();
                return known;
            }
        }

        var found = new MatchCache(root, test);
        if (found.Cost >= WorthFollowing)
        {
            lock (followers)
            {
                SweepIfDoubled();
                found.IsFollowing = followers.TryAdd(key, found);
            }
        }

        return found;
    }

    public void OnChange(in Change change, ChangeChannel channel)
    {
        bool movesNodes = change.Kind is ChangeKind.Added or ChangeKind.Removing or ChangeKind.Renamed;
        bool canHoldElements = change.Node is ElementImpl or EntityReferenceImpl;
        if (followers.Count == 0 || !((movesNodes && canHoldElements) || change.Kind == ChangeKind.Adopted))
        {
            return;
        }

        foreach (MatchCache cache in followers.Values)
        {
            if (!cache.HasCredit || !cache.Follow(change))
            {
                Drop(cache);
            }
        }

        // Going through a dictionary takes as long as it has ever been large.
        if (followers.Capacity > FirstSweep + (4 * followers.Count))
        {
            followers.TrimExcess();
        }
    }

    private void SweepIfDoubled()
    {
        if (followers.Count < sweepAt)
        {
            return;
        }

        foreach (MatchCache cache in followers.Values)
        {
            cache.Spend(sweepAt / 2);
            if (!cache.HasCredit)
            {
                Drop(cache);
            }
        }

        sweepAt = FirstSweep + (2 * followers.Count);
    }

    private void Drop(MatchCache cache)
    {
        cache.IsFollowing = false;
        followers.Remove(new Key(cache.Root, cache.Test));
    }

    // A class, since a dictionary with a struct of ours as its key would have to be compiled on the first call.
    private sealed class Key(NodeImpl root, NameTest test)
    {
        private NodeImpl Root => root;

        private NameTest Test => test;

        public override bool Equals(object? obj) =>
            obj is Key other && other.Root == root && other.Test.Name == test.Name && other.Test.NamespaceURI == test.NamespaceURI;

        public override int GetHashCode() => root.GetHashCode() ^ test.Name.GetHashCode(StringComparison.Ordinal);
    }
}
