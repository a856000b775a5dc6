namespace W3cDom.Tree;

/// <summary>A small array with at most one object of each type, which any number of threads may read and add to.</summary>
internal static class OnePerType
{
    public static T? Find<TItem, T>(TItem[] items)
        where TItem : class
        where T : class, TItem
    {
        foreach (TItem item in items)
        {
            if (item is T found)
            {
                return found;
            }
        }

        return null;
    }

    public static T FindOrAdd<TItem, T>(ref TItem[] items)
        where TItem : class
        where T : class, TItem, new()
    {
        while (true)
        {
            TItem[] seen = items;
            if (Find<TItem, T>(seen) is { } found)
            {
                return found;
            }

            Interlocked.CompareExchange(ref items, [.. seen, new T()], seen);
        }
    }
}
