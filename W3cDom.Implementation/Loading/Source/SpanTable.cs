using System.Runtime.CompilerServices;

namespace W3cDom.Loading;

/// <summary>
/// A span for each row, empty until it is set. Like the rows, the spans lie in pages that are too small for the large object heap.
/// Only the first page grows, so that a small document has a small table.
/// </summary>
internal sealed class SpanTable
{
    private const int PageShift = 10;
    private const int PageSize = 1 << PageShift;
    private const int FirstSize = PageSize / 16;

    private SourceSpan[][] pages = [new SourceSpan[FirstSize]];
    private int capacity = FirstSize;

    public ref SourceSpan this[int row]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref pages[row >> PageShift][row & (PageSize - 1)];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void MakeRoomFor(int row)
    {
        while (row >= capacity)
        {
            Grow();
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Grow()
    {
        if (capacity < PageSize)
        {
            capacity *= 4;
            Array.Resize(ref pages[0], capacity);
            return;
        }

        int page = capacity >> PageShift;
        if (page == pages.Length)
        {
            Array.Resize(ref pages, page * 2);
        }

        pages[page] = new SourceSpan[PageSize];
        capacity += PageSize;
    }
}
