namespace W3cDom.Tree;

/// <summary>
/// Attributes of one tree by a key, such as a name or an ID. Of several with the same key, the first in document order is found.
/// An attribute must be removed from the table before it leaves its place.
/// </summary>
internal sealed class AttributeTable<TKey> : IComparer<AttrImpl>
    where TKey : notnull
{
    private readonly Dictionary<TKey, AttrImpl> firsts = [];

    // All the holders of each key that has more than one.
    private readonly Dictionary<TKey, SortedSet<AttrImpl>> shared = [];

    // The attribute that is being added, if it is known to come after all others.
    private AttrImpl? last;

    public AttrImpl? Find(TKey key) => firsts.GetValueOrDefault(key);

    /// <param name="isLast">Saves looking for its place when the table is filled in document order.</param>
    public void Add(TKey key, AttrImpl attribute, bool isLast)
    {
        if (firsts.TryAdd(key, attribute))
        {
            return;
        }

        if (!shared.TryGetValue(key, out SortedSet<AttrImpl>? holders))
        {
            shared[key] = holders = new SortedSet<AttrImpl>(this) { firsts[key] };
        }

        last = isLast ? attribute : null;
        holders.Add(attribute);
        last = null;
        firsts[key] = holders.Min!;
    }

    public void Remove(TKey key, AttrImpl attribute)
    {
        if (!shared.TryGetValue(key, out SortedSet<AttrImpl>? holders))
        {
            firsts.Remove(key);
            return;
        }

        holders.Remove(attribute);
        firsts[key] = holders.Min!;
        if (holders.Count == 1)
        {
            shared.Remove(key);
        }
    }

    public int Compare(AttrImpl? x, AttrImpl? y) => x == y ? 0 : x == last ? 1 : y == last ? -1 : TreeOrder.Compare(x!, y!);
}
