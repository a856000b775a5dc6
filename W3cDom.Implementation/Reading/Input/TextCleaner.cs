using System.Numerics;
using System.Runtime.Intrinsics;
using W3cDom.Syntax;

namespace W3cDom.Reading;

/// <summary>
/// Copies UTF-8 in one pass that checks its encoding, stops at characters that XML forbids, and normalizes line ends.
/// Nothing after it has to look for any of those.
/// </summary>
internal struct TextCleaner(bool xml11)
{
    private bool afterCarriageReturn;

    /// <summary>
    /// Copies until the source ends or has a sequence that is illegal or cut off. The destination is at least as long as the
    /// source, since cleaning never lengthens the text.
    /// </summary>
    public (int Read, int Written) Copy(ReadOnlySpan<byte> source, Span<byte> destination)
    {
        int read = 0;
        int written = 0;
        while (read < source.Length)
        {
            if (!afterCarriageReturn)
            {
                int plain = CopyPlain(source[read..], destination[written..]);
                read += plain;
                written += plain;
            }

            // Letters beyond ASCII come in runs, so stay with them before going back to vectors.
            while (read < source.Length)
            {
                int c = Decode(source[read..], out int size);
                if (c == '\r' || c == '\n' || (xml11 && c is 0x85 or 0x2028))
                {
                    destination[written] = (byte)'\n';
                    written += afterCarriageReturn && c is '\n' or 0x85 ? 0 : 1;
                }
                else if (c >= 0 && XmlChars.IsChar(c, xml11: false) && !(xml11 && XmlChars.IsRestricted(c)))
                {
                    for (int i = 0; i < size; i++)
                    {
                        destination[written++] = source[read + i];
                    }
                }
                else
                {
                    return (read, written);
                }

                afterCarriageReturn = c == '\r';
                read += size;
                if (c < 0x80)
                {
                    break;
                }
            }
        }

        return (read, written);
    }

    /// <summary>Tells the cleaner that something was written past it.</summary>
    public void Interrupt() => afterCarriageReturn = false;

    /// <summary>The code point at the start of the bytes; -1 if they are malformed or cut off.</summary>
    private static int Decode(ReadOnlySpan<byte> bytes, out int size) =>
        System.Text.Rune.DecodeFromUtf8(bytes, out System.Text.Rune rune, out size) == System.Buffers.OperationStatus.Done ? rune.Value : -1;

    // Copies whole vectors of printable ASCII, tabs and line feeds, and returns how many bytes were of those.
    private static int CopyPlain(ReadOnlySpan<byte> source, Span<byte> destination)
    {
        int done = 0;
        for (; done <= source.Length - Vector256<byte>.Count; done += Vector256<byte>.Count)
        {
            Vector256<byte> block = Vector256.Create(source[done..]);
            block.CopyTo(destination[done..]);
            Vector256<byte> plain = Vector256.LessThan(block - Vector256.Create((byte)' '), Vector256.Create((byte)(0x7F - ' ')))
                | Vector256.LessThan(block - Vector256.Create((byte)'\t'), Vector256.Create((byte)2));
            uint others = ~plain.ExtractMostSignificantBits();
            if (others != 0)
            {
                return done + BitOperations.TrailingZeroCount(others);
            }
        }

        return done;
    }
}
