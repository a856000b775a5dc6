using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Text;
using W3cDom.Syntax;

namespace W3cDom.Reading;

/// <summary>
/// Copies UTF-8 in one pass that checks its encoding, stops at characters that XML forbids, and normalizes line ends.
/// Nothing after it has to look for any of those. Vectors pass what is plainly fine; the rules are in <see cref="Copy"/>.
/// </summary>
internal struct TextCleaner(bool xml11)
{
    private const int Block = 32;

    // A block is checked against the two bytes before it.
    private const int Behind = 2;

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
            if (read >= Behind && source.Length - read >= Block && !afterCarriageReturn && Vector128.IsHardwareAccelerated)
            {
                (read, written) = CopyBlocks(source, read, destination, written, xml11);
            }

            // Blocks cannot take the first and the last few bytes.
            while (read < source.Length && source[read] is >= (byte)' ' and < 0x7F && (read < Behind || source.Length - read < Block))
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

    // Goes as far as nothing is doubtful, dropping the CR of each CR LF, and stops at the start of a character.
    private static (int Read, int Written) CopyBlocks(ReadOnlySpan<byte> source, int read, Span<byte> destination, int written, bool xml11)
    {
        int start = read;
        while (true)
        {
            int plain = xml11 || source[read - 1] >= 0x80 ? 0 : CopyPlain(source[read..], destination[written..]);
            read += plain;
            written += plain;
            if (source.Length - read < Block)
            {
                break;
            }

            ReadOnlySpan<byte> window = source.Slice(read - Behind, Behind + Block);
            var block = Vector256.Create(window[Behind..]);
            block.CopyTo(destination.Slice(written, Block));
            uint doubtful = Doubtful(block, Vector256.Create(window[1..]), Vector256.Create(window), xml11);
            if (doubtful == 0)
            {
                read += Block;
                written += Block;
                continue;
            }

            int fine = BitOperations.TrailingZeroCount(doubtful);
            read += fine;
            written += fine;
            if (!source[read..].StartsWith("\r\n"u8) || Unfinished(source[start..read]) > 0)
            {
                break;
            }

            read++;
        }

        int unfinished = Unfinished(source[start..read]);
        return (read - unfinished, written - unfinished);
    }

    // Copies whole vectors for as long as they hold only ASCII without controls other than tab and line feed, as most text does.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CopyPlain(ReadOnlySpan<byte> source, Span<byte> destination)
    {
        ReadOnlySpan<Vector256<sbyte>> from = MemoryMarshal.Cast<byte, Vector256<sbyte>>(source);
        Span<Vector256<sbyte>> to = MemoryMarshal.Cast<byte, Vector256<sbyte>>(destination)[..from.Length];
        int count = 0;
        for (; count < from.Length; count++)
        {
            // As signed numbers, the bytes beyond ASCII are below a space too.
            Vector256<sbyte> block = from[count];
            Vector256<sbyte> allowed = Vector256.Equals(block, Vector256.Create((sbyte)'\t'))
                | Vector256.Equals(block, Vector256.Create((sbyte)'\n'));
            if (Vector256.AndNot(Vector256.LessThan(block, Vector256.Create((sbyte)' ')), allowed) != Vector256<sbyte>.Zero)
            {
                break;
            }

            to[count] = block;
        }

        return count * Vector256<sbyte>.Count;
    }

    // How many bytes at the end belong to a character of two or three bytes that is not complete.
    private static int Unfinished(ReadOnlySpan<byte> text) => text is [.., >= 0xC0] ? 1 : text is [.., >= 0xE0, _] ? 2 : 0;

    // A bit for each byte that is not tab, line feed, printable ASCII, or part of a valid character below U+FFC0.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Doubtful(Vector256<byte> block, Vector256<byte> oneBack, Vector256<byte> twoBack, bool xml11)
    {
        Vector256<byte> doubtful = Vector256.AndNot(InRange(block, 0, 0x1F), InRange(block, (byte)'\t', (byte)'\n'));
        if (xml11)
        {
            return (doubtful | InRange(block, 0x7F, 0xFF)).ExtractMostSignificantBits();
        }

        if ((block | oneBack).ExtractMostSignificantBits() != 0)
        {
            Vector256<byte> continuationIsDue = InRange(oneBack, 0xC0, 0xFF) | InRange(twoBack, 0xE0, 0xFF);
            Vector256<byte> overlong = InRange(block, 0xC0, 0xC1) | (Is(oneBack, 0xE0) & InRange(block, 0x80, 0x9F));
            Vector256<byte> surrogate = Is(oneBack, 0xED) & InRange(block, 0xA0, 0xBF);
            Vector256<byte> high = InRange(block, 0xF0, 0xFF) | (Is(oneBack, 0xEF) & Is(block, 0xBF));
            doubtful |= (continuationIsDue ^ InRange(block, 0x80, 0xBF)) | overlong | surrogate | high;
        }

        return doubtful.ExtractMostSignificantBits();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<byte> Is(Vector256<byte> bytes, byte value) => Vector256.Equals(bytes, Vector256.Create(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<byte> InRange(Vector256<byte> bytes, byte low, byte high) =>
        Vector256.LessThanOrEqual(bytes - Vector256.Create(low), Vector256.Create((byte)(high - low)));
}
