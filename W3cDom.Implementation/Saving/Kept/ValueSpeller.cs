using W3cDom.Loading;
using W3cDom.Writing;

namespace W3cDom.Saving;

/// <summary>
/// Writes a value that the writer has spelled in its plain way, but with as much of an old spelling as still means the same: all of it,
/// or its start and its end. So it does no harm if the old spelling is that of another value.
/// </summary>
internal sealed class ValueSpeller(SourceFile source, KeptFormat format, SplicedText output)
{
    private readonly Meaning old = format.OldMeaning();
    private readonly Meaning plain = format.PlainMeaning();

    /// <summary>Writes text, or the inside of a comment or the like.</summary>
    public void Write(ReadOnlySpan<byte> written, SourceSpan before, TextContext context) => Splice(written, before, context, (byte)'"');

    /// <summary>Writes an attribute's value for these quotes. True if it is the value that it was.</summary>
    /// <param name="isTokens">Whether the DTD has a parser drop the spaces around and between its tokens.</param>
    /// <param name="isDeclaration">Whether it declares a namespace. Neither kind is written with its references, but may keep them.</param>
    public bool WriteAttribute(ReadOnlySpan<byte> written, SourceSpan before, byte quote, bool isTokens = false, bool isDeclaration = false)
    {
        if ((isTokens || isDeclaration) && HasSameValue(written, before, isTokens))
        {
            output.Copy(before);
            return true;
        }

        return Splice(written, before, TextContext.Attribute, quote);
    }

    private bool HasSameValue(ReadOnlySpan<byte> written, SourceSpan before, bool isTokens)
    {
        old.Read(before.In(source.Text), TextContext.Attribute, replacesEntities: true);
        plain.Read(written, TextContext.Attribute);
        if (!isTokens)
        {
            return plain.Bytes.SequenceEqual(old.Bytes);
        }

        List<byte> tokens = [];
        foreach (Range token in old.Bytes.Split((byte)' '))
        {
            tokens.AddRange(tokens.Count > 0 && !old.Bytes[token].IsEmpty ? " "u8 : []);
            tokens.AddRange(old.Bytes[token]);
        }

        return plain.Bytes.SequenceEqual([.. tokens]);
    }

    private bool Splice(ReadOnlySpan<byte> written, SourceSpan before, TextContext context, byte quote)
    {
        ReadOnlySpan<byte> spelling = before.In(source.Text);
        if (spelling.SequenceEqual(written))
        {
            Copy(before, context);
            return true;
        }

        if (before.IsEmpty)
        {
            Add(written, quote);
            return false;
        }

        old.Read(spelling, context, format.ReplacesEntities);
        plain.Read(written, context);
        int prefix = old.Bytes.CommonPrefixLength(plain.Bytes);
        int suffix = 0;
        while (prefix + suffix < Math.Min(old.Bytes.Length, plain.Bytes.Length) && old.Bytes[^(suffix + 1)] == plain.Bytes[^(suffix + 1)])
        {
            suffix++;
        }

        // The old spelling is left at the last cut in the common start, and taken up again at the first in the common end.
        int growth = plain.Bytes.Length - old.Bytes.Length;
        int left = old.Cuts.FindLastIndex(cut => cut <= prefix);
        int resumed = old.Cuts.FindIndex(left, cut => cut >= old.Bytes.Length - suffix && plain.Cuts.BinarySearch(cut + growth) >= 0);
        int from = plain.SpelledCuts[plain.Cuts.BinarySearch(old.Cuts[left])];
        int to = plain.SpelledCuts[plain.Cuts.BinarySearch(old.Cuts[resumed] + growth)];

        Copy(before with { End = before.Start + old.SpelledCuts[left] }, context);
        Add(written[from..to], quote);
        Copy(before with { Start = before.Start + old.SpelledCuts[resumed] }, context);
        return old.Bytes.SequenceEqual(plain.Bytes);
    }

    private void Copy(SourceSpan span, TextContext context)
    {
        if (context == TextContext.Text)
        {
            output.CopyText(span);
        }
        else
        {
            output.Copy(span);
        }
    }

    // The writer spells values for quotation marks. Between apostrophes it is those that need a reference.
    private void Add(ReadOnlySpan<byte> written, byte quote)
    {
        while (quote == '\'' && written.IndexOfAny((byte)'\'', (byte)'&') is >= 0 and int at)
        {
            bool isQuotationMark = written[at..].StartsWith("&quot;"u8);
            output.Add(written[..at]);
            output.Add(isQuotationMark ? "\""u8 : written[at] == '&' ? "&"u8 : "&apos;"u8);
            written = written[(at + (isQuotationMark ? "&quot;".Length : 1))..];
        }

        output.Add(written);
    }
}
