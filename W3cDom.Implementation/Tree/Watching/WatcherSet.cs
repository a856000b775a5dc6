namespace W3cDom.Tree;

/// <summary>A set that does not keep its watchers alive. It sweeps out the dead ones each time it has doubled.</summary>
internal sealed class WatcherSet
{
    private const int FirstSweep = 16;

    private readonly HashSet<WeakReference<Watcher>> handles = [];
    private int sweepAt = FirstSweep;

    public int Count => handles.Count;

    public void Add(Watcher watcher)
    {
        if (handles.Count >= sweepAt)
        {
            handles.RemoveWhere(handle => !handle.TryGetTarget(out _));
            handles.TrimExcess();
            sweepAt = FirstSweep + (2 * handles.Count);
        }

        handles.Add(watcher.Handle);
    }

    public void Remove(Watcher watcher) => handles.Remove(watcher.Handle);

    public void Clear()
    {
        handles.Clear();
        handles.TrimExcess();
        sweepAt = FirstSweep;
    }

    public void ForEach<T>(T argument, Action<Watcher, T> action)
    {
        foreach (WeakReference<Watcher> handle in handles)
        {
            if (handle.TryGetTarget(out Watcher? watcher))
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
