namespace W3cDom.Reading;

/// <summary>
/// Looks for the end of a token that has not arrived whole, and remembers how far it has looked. With it a long token that
/// comes in small reads is scanned a few times in all, not once for each read.
/// </summary>
internal sealed class TokenBoundary
{
    private long token = -1;
    private int scanned;
    private int attemptLength;
    private int falseAlarms;
    private byte quote;
    private byte skippedMarkup;
    private bool inSubset;

    /// <summary>Says which token the next call is about, by its offset in the input. For a new one the search starts afresh.</summary>
    public TokenBoundary For(long offset)
    {
        if (offset != token)
        {
            (token, scanned, attemptLength, falseAlarms, quote, skippedMarkup, inSubset) = (offset, 0, 0, 0, 0, 0, false);
        }

        return this;
    }

    /// <summary>The index of the first <paramref name="terminator"/> from <paramref name="from"/> on; -1 if it has not come.</summary>
    public int Find(ReadOnlySpan<byte> text, int from, ReadOnlySpan<byte> terminator)
    {
        from = Math.Max(from, scanned);
        int found = text[from..].IndexOf(terminator);
        scanned = found >= 0 ? from + found : Math.Max(from, text.Length - terminator.Length + 1);
        return found >= 0 ? scanned : -1;
    }

    /// <summary>Whether an unfinished tag or reference is worth scanning again: its end may have come, or it has doubled.</summary>
    public bool IsWorthScanning(SourceText source, int start)
    {
        ReadOnlySpan<byte> text = source.Bytes.AsSpan(start..source.End);
        if (text.Length < 2L * attemptLength)
        {
            if (falseAlarms == 4 || !(text[0] == '<' ? TagMayEnd(text) : ReferenceMayEnd(source, start)))
            {
                return false;
            }

            falseAlarms++;
        }

        attemptLength = text.Length;
        return true;
    }

    /// <summary>The length of a document type declaration; -1 if its end has not come.</summary>
    public int DoctypeLength(ReadOnlySpan<byte> text)
    {
        for (scanned = Math.Max(scanned, 1); scanned < text.Length; scanned++)
        {
            ReadOnlySpan<byte> seen = text[..(scanned + 1)];
            byte b = seen[^1];
            if (skippedMarkup != 0)
            {
                // attemptLength is where the comment or instruction began, so that "<!-->" does not end one.
                skippedMarkup = seen[attemptLength..].EndsWith(skippedMarkup == '?' ? "?>"u8 : "-->"u8) ? default : skippedMarkup;
            }
            else if (IsQuoted(b))
            {
                continue;
            }
            else if (b == '>' && !inSubset)
            {
                return scanned + 1;
            }
            else if (b is (byte)'[' or (byte)']')
            {
                inSubset = b == '[';
            }
            else if (seen.EndsWith("<?"u8) || seen.EndsWith("<!--"u8))
            {
                (skippedMarkup, attemptLength) = (b, scanned + 1);
            }
        }

        return -1;
    }

    private bool ReferenceMayEnd(SourceText source, int start)
    {
        scanned = Scan.NameEnd(source.Bytes, start + Math.Max(scanned, 2)) - start;
        return start + scanned < source.End;
    }

    private bool TagMayEnd(ReadOnlySpan<byte> text)
    {
        scanned = Math.Max(scanned, 1);
        while ((quote == 0 ? text[scanned..].IndexOfAny("<>\"'"u8) : text[scanned..].IndexOf(quote)) is >= 0 and int found)
        {
            scanned += found + 1;
            if (!IsQuoted(text[scanned - 1]))
            {
                return true;
            }
        }

        scanned = text.Length;
        return false;
    }

    private bool IsQuoted(byte b)
    {
        bool quoted = quote != 0 || b is (byte)'"' or (byte)'\'';
        quote = b == quote ? default : quote == 0 && quoted ? b : quote;
        return quoted;
    }
}
