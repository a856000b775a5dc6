namespace W3cDom.Tree;

/// <summary>Something that holds a place in the tree, and must hear of the changes at that place. The tree holds it weakly.</summary>
internal abstract class Watcher
{
    private WeakReference<Watcher>? handle;

    /// <summary>What the tree holds in place of this watcher.</summary>
    public WeakReference<Watcher> Handle => handle ??= new(this);

    /// <summary>The list in which it hears of every removal. Null while it is parked, and before its first move.</summary>
    public Watchers? AwakeIn { get; set; }

    /// <summary>The document that its place is in now.</summary>
    public abstract DocumentImpl Document { get; }

    /// <summary>The nodes whose removal would concern it, for as long as it does not move.</summary>
    public abstract IEnumerable<NodeImpl> WatchedNodes();

    /// <summary>Called while the node is still in its place. It may be one that is of no concern.</summary>
    public abstract void Removing(NodeImpl node);
}
