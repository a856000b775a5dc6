using System.Numerics;
using System.Runtime.Intrinsics;
using System.Text;
using W3cDom.Dtd;
using W3cDom.Syntax;

namespace W3cDom.Reading;

/// <summary>
/// Text to be scanned: the part of the document that is in memory, or an entity. It is UTF-8 with only legal characters and
/// normalized line ends, and <see cref="Bytes"/> has a zero at <see cref="End"/> and <see cref="EntityText.Padding"/> bytes from there.
/// Lines and columns are counted only when asked for, from the place last asked for.
/// </summary>
internal sealed class SourceText(byte[] bytes, int end, Place start)
{
    /// <summary>How many bytes on each side of a fault an excerpt shows.</summary>
    public const int ExcerptReach = 160;

    /// <summary>The longest token, in bytes. A longer value could not be made into a string.</summary>
    public const int MaxTokenLength = 1_000_000_000;

    private Place first = start;
    private Place mark = start;
    private int markPosition;

    public byte[] Bytes { get; set; } = bytes;

    public int End { get; set; } = end;

    /// <summary>How many bytes have been discarded before <see cref="Bytes"/>.</summary>
    public long Origin { get; private set; }

    /// <summary>The entity whose text this is, if any.</summary>
    public EntityDecl? Entity { get; init; }

    /// <summary>Whether the entity is being read now, so that a reference to it would be recursive.</summary>
    public bool IsOpen { get; set; }

    /// <summary>An internal entity has no lines of its own. Its faults are placed at the reference that led to it.</summary>
    public (SourceText Text, int Position)? Anchor { get; set; }

    /// <summary>What a message must add for its place to make sense.</summary>
    public string? Context => Anchor is null ? null : $"(This is in the text of the entity {Display.Quote(Entity!.Name)}.)";

    /// <summary>The code of a fault that is the text's ending too soon.</summary>
    public XmlParseErrorCode EndCode => Entity is null ? XmlParseErrorCode.UnexpectedEnd : XmlParseErrorCode.UnbalancedEntity;

    /// <summary>A text with nothing in it, which stands at a place.</summary>
    public static SourceText Empty(Place place) => new(new byte[EntityText.Padding], 0, place);

    public Place Locate(int position)
    {
        if (Anchor is var (text, reference))
        {
            return text.Locate(reference);
        }

        ReadOnlySpan<byte> between = Bytes.AsSpan(Math.Min(position, markPosition), Math.Abs(position - markPosition));
        int sign = position < markPosition ? -1 : 1;
        int lines = between.Count((byte)'\n');
        long column = lines == 0 ? mark.Column + (sign * CountCharacters(between)) : ColumnOf(position);
        markPosition = position;
        return mark = new Place(mark.Line + (sign * lines), column, first.SystemId);
    }

    public (string Text, int Offset) Excerpt(int position)
    {
        if (Anchor is var (text, reference))
        {
            return text.Excerpt(reference);
        }

        ReadOnlySpan<byte> before = Bytes.AsSpan(StartOfCharacter(Math.Max(0, position - ExcerptReach))..position);
        ReadOnlySpan<byte> after = Bytes.AsSpan(position..StartOfCharacter(Math.Min(End, position + ExcerptReach)));
        string head = Encoding.UTF8.GetString(before[(before.LastIndexOf((byte)'\n') + 1)..]);
        return (head + Encoding.UTF8.GetString(after.IndexOf((byte)'\n') is >= 0 and int stop ? after[..stop] : after), head.Length);
    }

    /// <summary>Names the character at a position for a message.</summary>
    public string Describe(int position)
    {
        Rune.DecodeFromUtf8(Bytes.AsSpan(position..End), out Rune rune, out _);
        return position == End ? $"the end of the {(Entity is null ? "input" : "entity")}"
            : rune.Value == '\n' ? "a line break"
            : Display.Character(rune.Value);
    }

    public string StringAt(int position, int length) => Utf8Strings.Decode(Bytes.AsSpan(position, length));

    /// <summary>
    /// Drops what lies well before a position, moves the rest into <paramref name="destination"/>, and returns by how much it
    /// moved.
    /// </summary>
    public int DiscardBefore(int position, byte[] destination)
    {
        int count = StartOfCharacter(Math.Max(0, position - ExcerptReach));
        first = Locate(count);
        markPosition = 0;
        Bytes.AsSpan(count..(End + 1)).CopyTo(destination);
        Bytes = destination;
        End -= count;
        Origin += count;
        return count;
    }

    private static int CountCharacters(ReadOnlySpan<byte> utf8)
    {
        const sbyte LastContinuation = unchecked((sbyte)0xBF);
        int count = 0;
        for (; utf8.Length >= Vector256<byte>.Count; utf8 = utf8[Vector256<byte>.Count..])
        {
            Vector256<sbyte> starts = Vector256.GreaterThan(Vector256.Create(utf8).AsSByte(), Vector256.Create(LastContinuation));
            count += BitOperations.PopCount(starts.ExtractMostSignificantBits());
        }

        foreach (byte b in utf8)
        {
            count += (sbyte)b > LastContinuation ? 1 : 0;
        }

        return count;
    }

    private long ColumnOf(int position)
    {
        int lineStart = Bytes.AsSpan(0, position).LastIndexOf((byte)'\n') + 1;
        return (lineStart == 0 ? first.Column : 1) + CountCharacters(Bytes.AsSpan(lineStart..position));
    }

    private int StartOfCharacter(int position)
    {
        while ((Bytes[position] & 0xC0) == 0x80)
        {
            position--;
        }

        return position;
    }
}
