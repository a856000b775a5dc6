using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace W3cDom.Reading;

/// <summary>The quick way of <see cref="TextCleaner"/>: it copies 32 bytes at a time, and stops at anything doubtful.</summary>
internal static class CleanBlocks
{
    private const int Block = 32;

    // A block is checked against the two bytes before it.
    private const int Behind = 2;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool FitAt(ReadOnlySpan<byte> source, int read) => read >= Behind && source.Length - read >= Block;

    /// <summary>Goes as far as nothing is doubtful, dropping the CR of each CR LF, and stops at the start of a character.</summary>
    public static (int Read, int Written) Copy(ReadOnlySpan<byte> source, int read, Span<byte> destination, int written, bool xml11)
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
            if (!xml11)
            {
                (read, written) = CopyLines(source, read, destination, written);
            }
        }

        int unfinished = Unfinished(source[start..read]);
        return (read - unfinished, written - unfinished);
    }

    // Copies whole vectors for as long as they hold only ASCII without controls other than tab and line feed, as most text does.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CopyPlain(ReadOnlySpan<byte> source, Span<byte> destination)
    {
        ReadOnlySpan<Vector256<byte>> from = MemoryMarshal.Cast<byte, Vector256<byte>>(source);
        Span<Vector256<byte>> to = MemoryMarshal.Cast<byte, Vector256<byte>>(destination)[..from.Length];
        int count = 0;
        for (; count < from.Length; count++)
        {
            Vector256<byte> block = from[count];
            if (NotPlain(block) != Vector256<byte>.Zero)
            {
                break;
            }

            to[count] = block;
        }

        return count * Block;
    }

    // The same for text whose lines end in CR LF. The rest of a block is copied once more, over the CR. That is done for a block
    // without a CR too, beyond its end, since the processor cannot predict where lines end.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static (int Read, int Written) CopyLines(ReadOnlySpan<byte> source, int read, Span<byte> destination, int written)
    {
        for (; source.Length - read > 2 * Block; read += Block, written += Block)
        {
            ReadOnlySpan<byte> window = source.Slice(read, (2 * Block) + 1);
            var block = Vector256.Create(window);
            uint returns = (Is(block, (byte)'\r') & Is(Vector256.Create(window[1..]), (byte)'\n')).ExtractMostSignificantBits();
            if (NotPlain(block).ExtractMostSignificantBits() != returns)
            {
                break;
            }

            block.CopyTo(destination.Slice(written, Block));
            do
            {
                int at = BitOperations.TrailingZeroCount(returns);
                Vector256.Create(window.Slice(at + 1, Block)).CopyTo(destination.Slice(written + at, Block));
                written -= returns != 0 ? 1 : 0;
                returns &= returns - 1;
            }
            while (returns != 0);
        }

        return (read, written);
    }

    // As signed numbers, the bytes beyond ASCII are below a space too.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<byte> NotPlain(Vector256<byte> block) => Vector256.AndNot(
        Vector256.LessThan(block.AsSByte(), Vector256.Create((sbyte)' ')).AsByte(), Is(block, (byte)'\t') | Is(block, (byte)'\n'));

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
