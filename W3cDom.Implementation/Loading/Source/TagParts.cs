namespace W3cDom.Loading;

/// <summary>The parts of a start tag or XML declaration that is known to be well-formed. One object is used for tag after tag.</summary>
internal sealed class TagParts
{
    public SourceSpan Name { get; private set; }

    public List<Attribute> Attributes { get; } = [];

    /// <summary>The whitespace after the last attribute.</summary>
    public SourceSpan Space { get; private set; }

    /// <summary>Just after the <c>&gt;</c>.</summary>
    public int End { get; private set; }

    public bool ClosesItself { get; private set; }

    /// <summary>Whether a span is that of an element in the document itself, not that of a run or another kind of node.</summary>
    public static bool IsElement(ReadOnlySpan<byte> span) => span is [(byte)'<', not ((byte)'!' or (byte)'?'), ..];

    /// <summary>
    /// Where the whitespace that starts here ends. XML 1.1 has two more line ends, which are in no name in either version.
    /// </summary>
    public static int SkipSpace(ReadOnlySpan<byte> text, int at)
    {
        while (SpaceLength(text[at..]) is > 0 and int length)
        {
            at += length;
        }

        return at;
    }

    /// <summary>Where the whitespace that ends here starts.</summary>
    public static int SkipSpaceBack(ReadOnlySpan<byte> text, int at)
    {
        while (true)
        {
            int length = text[..at] switch
            {
                [.., <= (byte)' '] => 1,
                [.., 0xC2, 0x85] => 2,
                [.., 0xE2, 0x80, 0xA8] => 3,
                _ => 0,
            };
            if (length == 0)
            {
                return at;
            }

            at -= length;
        }
    }

    public void Read(ReadOnlySpan<byte> text, int start)
    {
        Attributes.Clear();
        Name = NameAt(text, start + 1);
        int at = Name.End;
        for (int next = SkipSpace(text, at); text[next] is not ((byte)'>' or (byte)'/' or (byte)'?'); next = SkipSpace(text, at))
        {
            SourceSpan name = NameAt(text, next);
            int opening = name.End + text[name.End..].IndexOfAny((byte)'"', (byte)'\'');
            int closing = opening + 1 + text[(opening + 1)..].IndexOf(text[opening]);
            Attributes.Add(new Attribute(new SourceSpan(at, next), name, new SourceSpan(opening + 1, closing)));
            at = closing + 1;
        }

        Space = new SourceSpan(at, SkipSpace(text, at));
        ClosesItself = text[Space.End] != '>';
        End = Space.End + (ClosesItself ? 2 : 1);
    }

    private static int SpaceLength(ReadOnlySpan<byte> text) => text.Length > 0 && text[0] <= ' ' ? 1 : LineEnds.LengthAt(text, xml11: true);

    private static SourceSpan NameAt(ReadOnlySpan<byte> text, int start)
    {
        int end = start + 1;
        while (text[end] is not ((byte)'>' or (byte)'/' or (byte)'=') && SpaceLength(text[end..]) == 0)
        {
            end++;
        }

        return new SourceSpan(start, end);
    }

    /// <param name="Space">The whitespace before it.</param>
    /// <param name="Value">What is between its quotes.</param>
    public readonly record struct Attribute(SourceSpan Space, SourceSpan Name, SourceSpan Value);
}
