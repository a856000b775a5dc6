namespace W3cDom.Tree;

/// <summary>A set that does not keep its members alive. It sweeps out the dead ones each time it has doubled.</summary>
internal sealed class WeakSet<T>
    where T : class
{
    private const int FirstSweep = 16;

    private readonly HashSet<WeakReference<T>> handles = [];
    private int sweepAt = FirstSweep;

    public int Count => handles.Count;

    public void Add(WeakReference<T> member)
    {
        if (handles.Count >= sweepAt)
        {
            handles.RemoveWhere(handle => !handle.TryGetTarget(out _));
            handles.TrimExcess();
            sweepAt = FirstSweep + (2 * handles.Count);
        }

        handles.Add(member);
    }

    public void Remove(WeakReference<T> member) => handles.Remove(member);

    public void Clear()
    {
        handles.Clear();
        handles.TrimExcess();
        sweepAt = FirstSweep;
    }

    public void ForEach<TArgument>(TArgument argument, Action<T, TArgument> action)
    {
        foreach (WeakReference<T> handle in handles)
        {
            if (handle.TryGetTarget(out T? member))
            {
                action(member, argument);
            }
            else
            {
                handles.Remove(handle);
            }
        }
    }
}
