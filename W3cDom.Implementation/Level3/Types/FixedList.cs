using System.Collections;
using System.Runtime.CompilerServices;

namespace W3cDom.Level3;

/// <summary>A list that does not change, with the IDL's members beside .NET's.</summary>
internal abstract class FixedList<T>(IEnumerable<T> source) : IReadOnlyList<T>
    where T : class
{
    private readonly List<T> items = [.. source];

    public int Length => items.Count;

    public int Count => items.Count;

    [IndexerName("ItemAt")]
    public T this[int index] => items[index];

    public T? Item(int index) => items.ElementAtOrDefault(index);

    public bool Contains(T? item) => items.Contains(item!);

    public IEnumerator<T> GetEnumerator() => items.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
