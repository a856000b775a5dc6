using System.Runtime.CompilerServices;
using W3cDom.Syntax;

namespace W3cDom.Tree;

/// <summary>
/// A parsed document before any node is made: its <see cref="Row"/>s, their names, and their values in UTF-8 with all
/// references replaced. What it records never changes, so threads, clones and documents share it freely. Only nodes with untouched
/// content point to it, so the GC frees it once everything has been read.
/// The first value pages are those of <see cref="Indentation"/>, one for each style.
/// Rows and values lie in pages that are too small for the large object heap, whose use brings on full collections.
/// </summary>
internal sealed class RowStore(Row[][] rowPages, byte[][] valuePages, NodeName[] names, Dictionary<int, ReferenceSpan[]>? references)
{
    public const int PageShift = 12;
    public const int RowsPerPage = 1 << PageShift;

    private readonly StringCache strings = new(rowPages[0][0].End);

    // How many more values are read straight from the rows. It only steers a guess, so threads need no lock.
    private int directReads = rowPages[0][0].End;

    public ReadAhead ReadAhead { get; } = new();

    /// <summary>Whether any entity reference is kept, in content or in an attribute.</summary>
    public bool HasReferences { get; init; }

    /// <summary>The line and column of each row, if they were kept.</summary>
    public List<(int Line, int Column)>? Positions { get; init; }

    /// <summary>The flags that every node made from these rows starts with.</summary>
    public NodeFlags Marks { get; init; }

    public ref readonly Row this[int row]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref rowPages[row >> PageShift][row & (RowsPerPage - 1)];
    }

    /// <summary>
    /// Whether to read a value from its row, and make no node. That makes its string anew each time, so once a program has read as many
    /// values as there are rows it is reading them again, and nodes are the better.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TakeDirectRead() => directReads > 0 && directReads-- > 0;

    public NodeName NameOf(in Row row) => names[row.NameIndex];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> ValueOf(in Row row) =>
        row.Length == Row.WholePage ? valuePages[row.Page] : new ReadOnlySpan<byte>(valuePages[row.Page], row.Offset, row.Length);

    /// <summary>The value and all that follows it in its page, for a caller that reads whole vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> ValueOnwardsOf(in Row row) => valuePages[row.Page].AsSpan(row.Offset);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public string StringOf(in Row row) =>
        row.Page < Indentation.Styles ? Indentation.StringOf(row.Page, row.Length) : strings.Get(ValueOf(row));

    /// <summary>Makes a value that was left in its row when its node was made, and tells <see cref="ReadAhead"/> of it.</summary>
    public string TouchValue(int row)
    {
        ReadAhead.ValueTouched();
        return StringOf(this[row]);
    }

    /// <summary>The entity references in the value of an attribute that <see cref="Row.HasReferences"/>.</summary>
    public ReferenceSpan[] ReferencesIn(int row) => references![row];

    /// <summary>The rows of a container's descendants.</summary>
    public (int Start, int End) ContentOf(int row) => (this[row].ContentStart(row), this[row].End);
}
