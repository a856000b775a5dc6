using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using W3cDom.Syntax;

namespace W3cDom.Tree;

/// <summary>
/// Fills a <see cref="RowStore"/>. The current page of rows and of values is a pooled array; when it is full, or the
/// document ends, it is copied to an array of the exact size. So nothing grows by doubling and nothing is left over.
/// </summary>
internal sealed class RowWriter : IDisposable
{
    private const int ValuePageSize = 1 << 16;
    private const int LongValue = ValuePageSize / 4;

    // An ArrayPool of our own struct would have to be compiled on the first call.
    [ThreadStatic]
    private static Row[]? spareRows;

    private readonly List<Row[]> rowPages = [];
    private readonly List<byte[]> valuePages = [Indentation.Spaces, Indentation.Tabs, []];
    private readonly Row[] rows = TakeSpareRows();
    private readonly byte[] values = ArrayPool<byte>.Shared.Rent(ValuePageSize);
    private Dictionary<int, ReferenceSpan[]>? references;
    private NodeName[] names = new NodeName[16];
    private int nameCount;
    private bool hasReferenceRows;
    private int valuePage = Indentation.Styles;
    private int valuesUsed;

    // The innermost open container. While a container is open, its End holds the container around it.
    private int open;

    public RowWriter() => Open(NodeType.DocumentFragment, 0, 0);

    public int Count { get; private set; }

    /// <summary>The row of the innermost open container.</summary>
    public int Innermost => open;

    public static byte[] ExactCopy(ReadOnlySpan<byte> items)
    {
        byte[] copy = GC.AllocateUninitializedArray<byte>(items.Length);
        items.CopyTo(copy);
        return copy;
    }

    /// <summary>The index of a name, which is added if it is new.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int IndexOf(NodeName name)
    {
        int index = name.IndexHint;
        NodeName[] known = names;
        return (uint)index < (uint)known.Length && known[index] == name ? index : AddName(name);
    }

    /// <summary>Starts a container. Its attributes are to be added next, then its content, and then it is closed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Open(NodeType type, int nameIndex, int attributeCount)
    {
        int row = Count;
        hasReferenceRows |= type == NodeType.EntityReference;
        Append() = Row.Container(type, nameIndex, open, attributeCount);
        open = row;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Close()
    {
        int page = open >> RowStore.PageShift;
        ref Row row = ref (page == rowPages.Count ? rows : rowPages[page])[open & (RowStore.RowsPerPage - 1)];
        open = row.End;
        row.End = Count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddIndentation(int style, int length) => Append() = Row.Value(NodeType.Text, 0, style, 0, length);

    /// <summary>Adds a row whose value is the first <paramref name="length"/> bytes of <paramref name="from"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref Row AddValue(NodeType type, int nameIndex, ReadOnlySpan<byte> from, int length)
    {
        ref Row row = ref Append();
        int used = valuesUsed;

        // Most values are short, and one whole vector is quicker to copy than just their bytes.
        if (length <= Vector256<byte>.Count && from.Length >= Vector256<byte>.Count && used < ValuePageSize - (2 * Vector256<byte>.Count))
        {
            Vector256.Create(from).CopyTo(values, used);
            row = Row.Value(type, nameIndex, valuePage, used, length);
            valuesUsed = used + length;
        }
        else
        {
            row = CopyValue(type, nameIndex, from[..length]);
        }

        return ref row;
    }

    /// <summary>Records the entity references in the attribute that was added last.</summary>
    public void AddReferences(ref Row attribute, ReferenceSpan[] spans)
    {
        attribute.MarkReferences();
        (references ??= [])[Count - 1] = spans;
    }

    public RowStore Finish(List<(int Line, int Column)>? positions, NodeFlags marks)
    {
        Close();
        rowPages.Add(rows.AsSpan(0, Count - (rowPages.Count << RowStore.PageShift)).ToArray());
        valuePages[valuePage] = ExactCopy(values.AsSpan(0, valuesUsed));
        return new RowStore([.. rowPages], [.. valuePages], names[..nameCount], references)
        {
            Positions = positions,
            HasReferences = hasReferenceRows || references is not null,
            Marks = marks,
        };
    }

    public void Dispose()
    {
        spareRows = rows;
        ArrayPool<byte>.Shared.Return(values);
    }

    private static Row[] TakeSpareRows()
    {
        Row[] taken = spareRows ?? new Row[RowStore.RowsPerPage];
        spareRows = null;
        return taken;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Row Append()
    {
        int slot = Count & (RowStore.RowsPerPage - 1);
        if (slot == 0 && Count != 0)
        {
            StoreRowPage();
        }

        Count++;
        return ref rows[slot];
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int AddName(NodeName name)
    {
        if (nameCount == names.Length)
        {
            Array.Resize(ref names, nameCount * 2);
        }

        names[nameCount] = name;
        return name.IndexHint = nameCount++;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void StoreRowPage() => rowPages.Add(rows.AsSpan(0, RowStore.RowsPerPage).ToArray());

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Row CopyValue(NodeType type, int nameIndex, ReadOnlySpan<byte> value)
    {
        if (value.Length >= LongValue)
        {
            valuePages.Add(ExactCopy(value));
            return Row.Value(type, nameIndex, valuePages.Count - 1, 0, Row.WholePage);
        }

        if (value.Length >= ValuePageSize - valuesUsed)
        {
            valuePages[valuePage] = ExactCopy(values.AsSpan(0, valuesUsed));
            (valuePage, valuesUsed) = (valuePages.Count, 0);
            valuePages.Add([]);
        }

        value.CopyTo(values.AsSpan(valuesUsed));
        valuesUsed += value.Length;
        return Row.Value(type, nameIndex, valuePage, valuesUsed - value.Length, value.Length);
    }
}
