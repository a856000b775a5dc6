namespace W3cDom.Tree;

/// <summary>
/// A growing list of elements that stays off the large object heap. A large array there is collected so seldom that it
/// would keep a discarded document alive through many collections.
/// </summary>
internal sealed class PagedList
{
    private const int PageShift = 12;
    private const int PageSize = 1 << PageShift;

    private ElementImpl?[][] pages = [[]];

    public int Count { get; private set; }

    public ElementImpl? this[int index]
    {
        get => pages[index >> PageShift][index & (PageSize - 1)];
        set => pages[index >> PageShift][index & (PageSize - 1)] = value;
    }

    public void Add(ElementImpl? element)
    {
        int page = Count >> PageShift;
        if (page == pages.Length)
        {
            Array.Resize(ref pages, page * 2);
        }

        if (page > 0)
        {
            pages[page] ??= new ElementImpl?[PageSize];
        }
        else if (Count == pages[0].Length)
        {
            Array.Resize(ref pages[0], Math.Max(4, Count * 4));
        }

        this[Count++] = element;
    }
}
