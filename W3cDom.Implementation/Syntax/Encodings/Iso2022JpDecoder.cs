using System.Text;

namespace W3cDom.Syntax;

/// <summary>Follows the escape sequences of ISO-2022-JP, because .NET takes JIS X 0212 for JIS X 0208, and JIS-Roman for ASCII.</summary>
internal sealed class Iso2022JpDecoder(Decoder inner, Func<char> invalid)
{
    private const byte Escape = 0x1B;
    private const byte LowestFinalByte = 0x30;
    private const uint Roman = 0x1B284A;
    private const uint JisX0212 = 0x1B242844;

    // The bytes so far of an unfinished escape sequence, and those of the last whole one.
    private uint unfinished;
    private uint shift;

    public int GetChars(ReadOnlySpan<byte> bytes, Span<char> chars, bool flush)
    {
        int written = 0;
        while (!bytes.IsEmpty)
        {
            bool inEscape = unfinished != 0 || bytes[0] == Escape;
            int length = inEscape ? 1 : bytes.IndexOf(Escape) is >= 0 and int next ? next : bytes.Length;
            int count = inner.GetChars(bytes[..length], chars[written..], flush: false);
            Correct(chars.Slice(written, count));
            if (inEscape)
            {
                Follow(bytes[0]);
            }

            written += count;
            bytes = bytes[length..];
        }

        if (flush)
        {
            written += inner.GetChars([], chars[written..], flush: true);
            Reset();
        }

        return written;
    }

    public void Reset() => (unfinished, shift) = (0, 0);

    private void Follow(byte next)
    {
        unfinished = (unfinished << 8) | next;
        if (next >= LowestFinalByte)
        {
            (shift, unfinished) = (unfinished, 0);
        }
    }

    private void Correct(Span<char> text)
    {
        if (shift == Roman)
        {
            text.Replace('\\', '\u00A5');
            text.Replace('~', '\u203E');
        }
        else if (shift == JisX0212 && !text.IsEmpty)
        {
            text.Fill(invalid());
        }
    }
}
