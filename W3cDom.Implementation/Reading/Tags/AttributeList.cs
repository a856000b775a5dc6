using System.Runtime.CompilerServices;
using System.Text;
using W3cDom.Syntax;

namespace W3cDom.Reading;

/// <summary>
/// The attributes of the current start tag, with the defaults last. A value is left in the window where it stands there as it is,
/// and is otherwise built in <see cref="Scratch"/>.
/// </summary>
internal sealed class AttributeList(TextWindow window, ByteBuffer scratch, int maxAttributes)
{
    private const int FirstSize = 4;

    private AttributeToken[] items = new AttributeToken[FirstSize];

    // The smaller of the array's size and the limit on attributes, so that one comparison checks both.
    private int limit = Math.Min(FirstSize, maxAttributes);

    // Counts the attempts to scan a tag. See Symbol.LastTag.
    private long tagNumber;

    public int Count { get; private set; }

    public Span<AttributeToken> All => new(items, 0, Count);

    public ByteBuffer Scratch => scratch;

    public ref AttributeToken this[int index] => ref items[index];

    /// <summary>Makes <see cref="Has"/> deny a name whose attribute is being left out.</summary>
    public static void Forget(Symbol name) => name.LastTag = 0;

    public ReadOnlySpan<byte> ValueOf(in AttributeToken attribute) => BufferOf(attribute).AsSpan(attribute.Start, attribute.Length);

    /// <inheritdoc cref="TokenValue.Onwards"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> ValueOnwardsOf(in AttributeToken attribute) => BufferOf(attribute).AsSpan(attribute.Start);

    public string StringOf(in AttributeToken attribute) => Encoding.UTF8.GetString(ValueOf(attribute));

    /// <summary>Starts on a tag, or on the same tag again.</summary>
    public void Begin()
    {
        Count = 0;
        tagNumber++;
    }

    public bool Has(Symbol name) => name.LastTag == tagNumber;

    /// <summary>Makes room for one more. False if the limit on attributes is in the way.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryReserve() => Count < limit || TryGrow();

    /// <summary>After <see cref="TryReserve"/>, adds an attribute whose value stands in the window as it is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddPlain(Symbol name, int position, int valueStart, int valueLength)
    {
        name.LastTag = tagNumber;
        items[Count++].Set(name, position, valueStart, valueLength);
    }

    public void Add(in AttributeToken attribute)
    {
        if (!TryReserve())
        {
            throw TooMany(attribute.Position);
        }

        attribute.Symbol.LastTag = tagNumber;
        items[Count++] = attribute;
    }

    /// <summary>Adds an attribute that does not stand in the tag.</summary>
    public void Supply(Symbol name, ReadOnlySpan<byte> value, bool isDefault)
    {
        var attribute = new AttributeToken { Symbol = name, Position = window.TokenStart, IsDefaulted = isDefault };
        int start = scratch.Length;
        scratch.Append(value);
        attribute.MoveToScratch(start, value.Length);
        Add(attribute);
    }

    /// <summary>Supplies an attribute, in the place of the one with its name if there is one, and returns its index.</summary>
    public int SupplyOrReplace(Symbol name, ReadOnlySpan<byte> value)
    {
        int index = Has(name) ? Array.FindIndex(items, attribute => attribute.Symbol == name) : -1;
        Supply(name, value, isDefault: false);
        if (index < 0)
        {
            return Count - 1;
        }

        Count--;
        Move(Count, index);
        return index;
    }

    /// <summary>With <see cref="Truncate"/>, this closes the gaps that dropped attributes leave.</summary>
    public void Move(int from, int to)
    {
        if (from != to)
        {
            items[to] = items[from];
        }
    }

    public void Truncate(int count) => Count = count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private byte[] BufferOf(in AttributeToken attribute) => attribute.InScratch ? scratch.Bytes : window.Bytes;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool TryGrow()
    {
        if (limit >= maxAttributes)
        {
            return false;
        }

        Array.Resize(ref items, items.Length * 2);
        limit = Math.Min(items.Length, maxAttributes);
        return true;
    }

    private XmlParseException TooMany(int position)
    {
        string what = $"an element has more than {Display.Number(maxAttributes)} attributes";
        return window.Limit(position, XmlParseErrorCode.AttributeLimit, what, nameof(ParseOptions.MaxAttributes));
    }
}
