using System.Runtime.CompilerServices;
using W3cDom.Syntax;

namespace W3cDom.Reading;

/// <summary>
/// The stack of open elements, with where each began. The element of the last tag stays in its slot even if it is closed.
/// </summary>
internal sealed class OpenElements(TextWindow window, int maxDepth)
{
    private const int FirstSize = 8;

    // How far up recovery looks for the element that an end tag closes.
    private const int RecoveryReach = 256;

    private Slot[] slots = new Slot[FirstSize];

    // The smaller of the stack's size and the limit on depth, so that one comparison checks both.
    private int limit = Math.Min(FirstSize, maxDepth);

    // The places of open elements, worked out before their start tags are discarded. See Slot.Position.
    private Place[]? pinned;

    /// <summary>How many elements are open.</summary>
    public int Depth { get; private set; }

    /// <summary>For a start or end tag, how many elements are open around it.</summary>
    public int Level { get; private set; }

    /// <summary>Elements below this level were opened outside the current entity, and cannot be closed in it.</summary>
    public int Floor { get; set; }

    /// <summary>Whether the current start tag ends with "/>". No end tag is reported for it.</summary>
    public bool IsEmptyElement { get; private set; }

    /// <summary>A fragment stands in an element, so it is never outside the root.</summary>
    public bool IsOutsideRoot => Depth == 0 && window.Input.Kind != InputKind.Fragment;

    /// <summary>The element of the last start or end tag.</summary>
    public Symbol Current
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => slots[Level].Symbol;
    }

    public Symbol Innermost
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => slots[Depth - 1].Symbol;
    }

    /// <summary>
    /// The element that came after the last tag when that was last seen: as its sibling if it is closed, else as its child.
    /// </summary>
    public Symbol? LikelyNext
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Level == Depth ? Current?.LikelyNext : Current.LikelyFirstChild;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        set
        {
            if (Level == Depth)
            {
                Current?.LikelyNext = value;
            }
            else
            {
                Current.LikelyFirstChild = value;
            }
        }
    }

    /// <summary>Opens the element whose start tag is at a position. An empty one is closed at once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Push(Symbol element, int position, bool isEmpty)
    {
        int level = Depth;
        if (level >= limit)
        {
            Grow();
        }

        Level = level;
        Depth = isEmpty ? level : level + 1;
        IsEmptyElement = isEmpty;
        ref Slot slot = ref slots[level];
        slot.Position = position;
        slot.Symbol = element;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Pop()
    {
        Depth--;
        Level = Depth;
    }

    /// <summary>The level of the element that an end tag would close, given where its name lies; -1 if there is none.</summary>
    public int Find(int start, int end)
    {
        int lowest = Math.Max(Floor, Depth - RecoveryReach);
        for (int level = Depth - 1; level >= lowest; level--)
        {
            Symbol name = slots[level].Symbol;
            if (name.Length == end - start && window.HasName(start, name))
            {
                return level;
            }
        }

        return -1;
    }

    public string DescribeInnermost()
    {
        Pin();
        Place place = pinned![Depth - 1];
        return $"{Display.Tag(Innermost.Text)}, which was opened at line {place.Line}, column {place.Column}";
    }

    /// <summary>Works out the places of the elements that were opened in the window's current text, each once.</summary>
    public void Pin()
    {
        int first = Depth;
        while (first > Floor && slots[first - 1].Position >= 0)
        {
            first--;
        }

        Array.Resize(ref pinned, slots.Length);
        for (int level = first; level < Depth; level++)
        {
            pinned[level] = window.Source.Locate(slots[level].Position);
            slots[level].Position = -1;
        }
    }

    /// <summary>Lets go of the symbols that the elements lead to, when the symbol table has been cleared.</summary>
    public void ForgetGuesses()
    {
        foreach (Slot slot in slots)
        {
            slot.Symbol?.ForgetGuesses();
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Grow()
    {
        if (Depth >= maxDepth)
        {
            string what = $"elements are nested more than {Display.Number(maxDepth)} deep";
            throw window.Limit(window.TokenStart, XmlParseErrorCode.DepthLimit, what, nameof(ParseOptions.MaxDepth));
        }

        Array.Resize(ref slots, slots.Length * 2);
        limit = Math.Min(slots.Length, maxDepth);
    }

    private struct Slot
    {
        public Symbol Symbol { get; set; }

        /// <summary>Where its start tag stands in its source; -1 once its place is pinned.</summary>
        public int Position { get; set; }
    }
}
