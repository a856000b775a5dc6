namespace W3cDom.Tree;

/// <summary>A set that does not keep its watchers alive. It sweeps out the dead ones each time it has doubled.</summary>
internal sealed class WatcherSet
{
    private const int FirstSweep = 16;

    private readonly HashSet<WeakReference<RemovalWatcher>> handles = [];
    private int sweepAt = FirstSweep;

    public int Count => handles.Count;

    public void Add(RemovalWatcher watcher)
    {
        if (handles.Count >= sweepAt)
        {
            handles.RemoveWhere(handle => !handle.TryGetTarget(out _));
            handles.TrimExcess();
            sweepAt = FirstSweep + (2 * handles.Count);
        }

        handles.Add(watcher.Handle);
    }

    public void Remove(RemovalWatcher watcher) => handles.Remove(watcher.Handle);

    public void ForEach<T>(T argument, Action<RemovalWatcher, T> action)
    {
        foreach (WeakReference<RemovalWatcher> handle in handles)
        {
            if (handle.TryGetTarget(out RemovalWatcher? watcher))
            {
                action(watcher, argument);
            }
            else
            {
                handles.Remove(handle);
            }
        }
    }
}
