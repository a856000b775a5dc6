using W3cDom.Loading;
using W3cDom.Writing;

namespace W3cDom.Saving;

/// <summary>
/// The new text of a file in UTF-8, put together from stretches of the old one and from new pieces. Each is right by itself, and this
/// sees to it that two of them do not mean something else side by side.
/// </summary>
/// <param name="newLine">What every line is to end with; null to leave line ends as they are.</param>
internal sealed class SplicedText(SourceFile source, byte[]? newLine) : IDisposable
{
    private readonly OutputBuffer output = new();

    public ReadOnlyMemory<byte> Written => output.Written;

    /// <summary>The stretches that were copied as they were, each with its place in the new text.</summary>
    public List<(SourceSpan From, int At)> Copies { get; } = [];

    public void Add(ReadOnlySpan<byte> piece)
    {
        // A carriage return and the line feed after it would be read as one line end, so the first is given a line feed of its own.
        if (output.Written.Span is [.., (byte)'\r'] && piece is [(byte)'\n', ..] or [0xC2, 0x85, ..]
            && LineEnds.LengthAt(piece, source.IsXml11) > 0)
        {
            output.Append('\n');
        }

        output.Append(piece);
    }

    public void Copy(int start, int end) => Copy(new SourceSpan(start, end));

    public void Copy(SourceSpan span)
    {
        ReadOnlySpan<byte> old = span.In(source.Text);
        if (newLine is not null)
        {
            AddWithNewLines(old, newLine);
            return;
        }

        Add(old);
        int at = output.Length - old.Length;
        if (Copies is [.., var (last, lastAt)] && last.End == span.Start && lastAt + (last.End - last.Start) == at)
        {
            Copies[^1] = (last with { End = span.End }, lastAt);
        }
        else if (!span.IsEmpty)
        {
            Copies.Add((span, at));
        }
    }

    /// <summary>Copies character data, in which a <c>&gt;</c> must not come to follow <c>]]</c>.</summary>
    public void CopyText(SourceSpan span)
    {
        ReadOnlySpan<byte> old = span.In(source.Text);
        ReadOnlySpan<byte> before = output.Written.Span;
        int bracket = old.StartsWith(">"u8) && before.EndsWith("]]"u8) ? 0 : old.StartsWith("]>"u8) && before.EndsWith("]"u8) ? 1 : -1;
        if (bracket >= 0)
        {
            Add(old[..bracket]);
            Add("&gt;"u8);
        }

        Copy(span.Start + bracket + 1, span.End);
    }

    public void Dispose() => output.Dispose();

    private void AddWithNewLines(ReadOnlySpan<byte> old, byte[] lineEnd)
    {
        while (old.IndexOfAny([(byte)'\r', (byte)'\n', (byte)0xC2, (byte)0xE2]) is >= 0 and int at)
        {
            int length = LineEnds.LengthAt(old[at..], source.IsXml11);
            output.Append(old[..at]);
            output.Append(length > 0 ? lineEnd : old.Slice(at, 1));
            old = old[(at + Math.Max(length, 1))..];
        }

        output.Append(old);
    }
}
