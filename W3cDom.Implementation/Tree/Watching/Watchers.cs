namespace W3cDom.Tree;

/// <summary>
/// Tells a document's watchers of removals. The few that have moved lately are awake, and hear of every one. When there are
/// more, they are parked on the nodes that concern them until they move again or one of those is removed. So the watchers
/// that a program has left behind cost a removal nothing, even before the GC has taken them.
/// </summary>
internal sealed class Watchers : IChangeListener
{
    private const int MaxAwake = 8;

    // Watchers move while the tree is being read, and so on many threads at once. Removals have the tree to themselves.
    private readonly Lock readersLock = new();
    private WeakSet<Watcher> awake = new();

    /// <summary>Call when a watcher moves.</summary>
    public void Wake(Watcher watcher)
    {
        lock (readersLock)
        {
            awake.Add(watcher.Handle);
            watcher.AwakeIn = this;
        }
    }

    public void Forget(Watcher watcher)
    {
        lock (readersLock)
        {
            awake.Remove(watcher.Handle);
            watcher.AwakeIn = null;
        }
    }

    public void OnChange(in Change change, ChangeChannel channel)
    {
        if (change is { Kind: ChangeKind.Removing, Node: not AttrImpl })
        {
            Removing(change.Node);
        }
        else if (change.Kind == ChangeKind.Adopted)
        {
            SendTo(change.Node.Document);
        }
    }

    private void Removing(NodeImpl node)
    {
        ParkIfCrowded();
        if (node.Attached<WeakSet<Watcher>>() is { } parked)
        {
            parked.ForEach(this, static (watcher, list) => list.Wake(watcher));
            parked.Clear();
        }

        awake.ForEach(node, static (watcher, removed) => watcher.Removing(removed));
    }

    // Parked watchers have gone along with their nodes, and need the new document to listen.
    private void SendTo(DocumentImpl document)
    {
        ParkIfCrowded();
        awake.ForEach(document.Listener<Watchers>(), (watcher, list) =>
        {
            if (watcher.Document == document)
            {
                Forget(watcher);
                list.Wake(watcher);
            }
        });
    }

    private void ParkIfCrowded()
    {
        if (awake.Count <= MaxAwake)
        {
            return;
        }

        awake.ForEach(this, static (watcher, _) =>
        {
            watcher.AwakeIn = null;
            foreach (NodeImpl node in watcher.WatchedNodes())
            {
                node.Attach<WeakSet<Watcher>>().Add(watcher.Handle);
            }
        });
        awake = new WeakSet<Watcher>();
    }
}
