using System.Collections;
using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace W3cDom.Tree;

/// <summary>Makes a live collection an <see cref="IReadOnlyList{T}"/>. Enumerating it behaves as the indexed loop does.</summary>
[DebuggerDisplay("Length = {Length}")]
[DebuggerTypeProxy(typeof(ListDebugView))]
internal abstract class LiveList : IReadOnlyList<INode>
{
    public abstract int Length { get; }

    public int Count => Length;

    [IndexerName("ItemAt")]
    public INode this[int index] => Item(index)
        ?? throw new ArgumentOutOfRangeException(
            nameof(index), index, $"The list has {Length} items. Item(index) gives null instead of throwing.");

    public abstract INode? Item(int index);

    public virtual IEnumerator<INode> GetEnumerator()
    {
        for (int i = 0; Item(i) is { } node; i++)
        {
            yield return node;
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
