using System.Diagnostics;

namespace W3cDom.Tree;

/// <summary>
/// One parsed node in 12 bytes. Rows stand in document order: an element, its attributes, then its descendants.
/// <code>
///            head: 24 bits    4 bits   4 bits   first            second
/// container  name index       flags    type     end row          attribute count
/// value      name index       flags    type     value page       offset (16 bits), length (16 bits)
/// </code>
/// Containers are elements, entity references and row 0, which holds the top level. All other rows have a value.
/// </summary>
internal struct Row
{
    public const int MaxNames = 1 << 24;

    /// <summary>The length that means "the whole page": a long value has a page to itself.</summary>
    public const int WholePage = 0xFFFF;

    private const uint DefaultedFlag = 0x10;
    private const uint ReferencesFlag = 0x20;
    private const uint ContainerFlag = 0x40;

    private uint head;
    private int first;
    private uint second;

    public readonly NodeType Type => (NodeType)(head & 0xF);

    public readonly int NameIndex => (int)(head >> 8);

    /// <summary>The first row after this container's descendants.</summary>
    public int End { readonly get => first; set => first = value; }

    public readonly int AttributeCount => (int)second;

    public readonly int Page => first;

    public readonly int Offset => (int)(second >> 16);

    public readonly int Length => (int)(second & 0xFFFF);

    /// <summary>Whether this attribute comes from a default in the DTD.</summary>
    public readonly bool IsDefaulted => (head & DefaultedFlag) != 0;

    /// <summary>Whether entity references are kept in this attribute's value: see <see cref="RowStore.ReferencesIn"/>.</summary>
    public readonly bool HasReferences => (head & ReferencesFlag) != 0;

    public static Row Container(NodeType type, int nameIndex, int end, int attributeCount) =>
        new() { head = Head(type, nameIndex) | ContainerFlag, first = end, second = (uint)attributeCount };

    public static Row Value(NodeType type, int nameIndex, int page, int offset, int length)
    {
        Debug.Assert(offset <= ushort.MaxValue && length <= WholePage, "The offset and the length have 16 bits each.");
        return new() { head = Head(type, nameIndex), first = page, second = ((uint)offset << 16) | (uint)length };
    }

    /// <summary>The first row after the attributes of this container, which stands at <paramref name="index"/>.</summary>
    public readonly int ContentStart(int index) => index + 1 + AttributeCount;

    public readonly bool HasContent(int index) => ContentStart(index) < End;

    /// <summary>The first row after this one, which stands at <paramref name="index"/>, and after all that is in it.</summary>
    public readonly int After(int index) => (head & ContainerFlag) != 0 ? End : index + 1;

    public void MarkDefaulted() => head |= DefaultedFlag;

    public void MarkReferences() => head |= ReferencesFlag;

    private static uint Head(NodeType type, int nameIndex)
    {
        Debug.Assert(nameIndex < MaxNames, "The name index has 24 bits.");
        return ((uint)nameIndex << 8) | (uint)type;
    }
}
