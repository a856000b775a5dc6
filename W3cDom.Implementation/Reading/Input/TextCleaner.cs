using System.Buffers;
using System.Runtime.Intrinsics;
using System.Text;
using W3cDom.Syntax;

namespace W3cDom.Reading;

/// <summary>
/// Copies UTF-8 in one pass that checks its encoding, stops at characters that XML forbids, and normalizes line ends.
/// Nothing after it has to look for any of those. The rules are all here; <see cref="CleanBlocks"/> only passes what is plainly fine.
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
        while (true)
        {
            if (CleanBlocks.FitAt(source, read) && !afterCarriageReturn && Vector128.IsHardwareAccelerated)
            {
                (read, written) = CleanBlocks.Copy(source, read, destination, written, xml11);
            }

            // Blocks cannot take the first and the last few bytes.
            while (read < source.Length && source[read] is >= (byte)' ' and < 0x7F && !CleanBlocks.FitAt(source, read))
            {
                destination[written++] = source[read++];
                afterCarriageReturn = false;
            }

            if (Rune.DecodeFromUtf8(source[read..], out Rune rune, out int size) != OperationStatus.Done)
            {
                return (read, written);
            }

            int c = rune.Value;
            if (c is '\r' or '\n' || (xml11 && c is 0x85 or 0x2028))
            {
                destination[written] = (byte)'\n';
                written += afterCarriageReturn && c is '\n' or 0x85 ? 0 : 1;
            }
            else if (XmlChars.IsChar(c, xml11: false) && !(xml11 && XmlChars.IsRestricted(c)))
            {
                written += rune.EncodeToUtf8(destination[written..]);
            }
            else
            {
                return (read, written);
            }

            afterCarriageReturn = c == '\r';
            read += size;
        }
    }

    /// <summary>Tells the cleaner that something was written past it.</summary>
    public void Interrupt() => afterCarriageReturn = false;
}
