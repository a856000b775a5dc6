namespace W3cDom.Tree;

/// <summary>
/// Tells a document's watchers of removals. The few that have moved lately are awake, and hear of every one. When there are
/// more, they are parked on the nodes that concern them until they move again or one of those is removed. So the watchers
/// that a program has left behind cost a removal nothing, even before the GC has taken them.
/// </summary>
internal sealed class RemovalWatchers
{
    private const int MaxAwake = 8;

    // Watchers move while the tree is being read, and so on many threads at once. Removals have the tree to themselves.
    private readonly Lock readersLock = new();
    private WatcherSet awake = new();

    // While a subtree is half in another document, a watcher could be parked in the wrong one.
    private bool isHandingOver;

    /// <summary>Runs a move of nodes to another document, and sends their watchers along. Parked ones travel with their nodes.</summary>
    public static void HandOver(DocumentImpl from, DocumentImpl to, Action move)
    {
        RemovalWatchers? old = from == to ? null : from.ExistingWatchers;
        old?.isHandingOver = true;
        move();
        old?.isHandingOver = false;
        old?.SendTo(to.Watchers);
    }

    /// <summary>Call when a watcher moves.</summary>
    public void Wake(RemovalWatcher watcher)
    {
        lock (readersLock)
        {
            awake.Add(watcher);
            watcher.AwakeIn = this;
        }
    }

    public void Forget(RemovalWatcher watcher)
    {
        lock (readersLock)
        {
            awake.Remove(watcher);
            watcher.AwakeIn = null;
        }
    }

    /// <summary>Call before the node is unlinked.</summary>
    public void Removing(NodeImpl node)
    {
        ParkIfCrowded();
        if (node.ExistingExtras is { Watchers: { } parked } extras)
        {
            extras.Watchers = null;
            parked.ForEach(this, static (watcher, list) => list.Wake(watcher));
        }

        awake.ForEach(node, static (watcher, removed) => watcher.Removing(removed));
    }

    private void SendTo(RemovalWatchers other)
    {
        ParkIfCrowded();
        awake.ForEach(other, (watcher, list) =>
        {
            if (watcher.Document.ExistingWatchers == list)
            {
                Forget(watcher);
                list.Wake(watcher);
            }
        });
    }

    private void ParkIfCrowded()
    {
        if (awake.Count <= MaxAwake || isHandingOver)
        {
            return;
        }

        awake.ForEach(this, static (watcher, _) =>
        {
            watcher.AwakeIn = null;
            foreach (NodeImpl node in watcher.WatchedNodes())
            {
                (node.Extras.Watchers ??= new WatcherSet()).Add(watcher);
            }
        });
        awake = new WatcherSet();
    }
}
