namespace W3cDom.Loading;

/// <summary>The tokenizer sees each line end as one byte. This converts between its offsets and those of the text as it came.</summary>
internal sealed class LineEnds
{
    // For each byte that normalizing takes out, in order: the offset of its line end in the tokenizer's text, and in the source.
    private readonly List<int> tokenized = [];
    private readonly List<int> source = [];

    public LineEnds(ReadOnlySpan<byte> text, bool xml11)
    {
        for (int at = Next(text, 0, xml11); at < text.Length; at = Next(text, at, xml11))
        {
            int length = LengthAt(text[at..], xml11);
            int normalizedAt = at - tokenized.Count;
            for (int i = 1; i < length; i++)
            {
                tokenized.Add(normalizedAt);
                source.Add(at);
            }

            at += Math.Max(length, 1);
        }
    }

    /// <summary>The length in bytes of the line end at the start of a text; 0 if none is there.</summary>
    public static int LengthAt(ReadOnlySpan<byte> text, bool xml11) => text switch
    {
        [(byte)'\r', (byte)'\n', ..] => 2,
        [(byte)'\r', 0xC2, 0x85, ..] when xml11 => 3,
        [(byte)'\r' or (byte)'\n', ..] => 1,
        [0xC2, 0x85, ..] when xml11 => 2,
        [0xE2, 0x80, 0xA8, ..] when xml11 => 3,
        _ => 0,
    };

    /// <summary>The commonest line end of a text.</summary>
    public static string UsualIn(ReadOnlySpan<byte> text)
    {
        int returns = text.Count((byte)'\r');
        int pairs = returns == 0 ? 0 : text.Count("\r\n"u8);
        int loneFeeds = returns == 0 ? 0 : text.Count((byte)'\n') - pairs;
        int loneReturns = returns - pairs;
        return loneFeeds >= Math.Max(pairs, loneReturns) ? "\n" : pairs >= loneReturns ? "\r\n" : "\r";
    }

    public SourceSpan InSource(SourceSpan span) =>
        tokenized.Count == 0 ? span : new(span.Start + CountBelow(tokenized, span.Start), span.End + CountBelow(tokenized, span.End));

    public int AsTokenized(int offset) => offset - CountBelow(source, offset);

    // The next byte that may start a line end of more than one byte.
    private static int Next(ReadOnlySpan<byte> text, int from, bool xml11)
    {
        int distance = xml11 ? text[from..].IndexOfAny((byte)'\r', (byte)0xC2, (byte)0xE2) : text[from..].IndexOf((byte)'\r');
        return distance < 0 ? text.Length : from + distance;
    }

    private static int CountBelow(List<int> sorted, int offset)
    {
        (int low, int high) = (0, sorted.Count);
        while (low < high)
        {
            int middle = low + ((high - low) / 2);
            (low, high) = sorted[middle] < offset ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}
