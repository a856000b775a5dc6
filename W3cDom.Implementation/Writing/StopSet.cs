using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace W3cDom.Writing;

/// <summary>
/// The bytes at which plain copying must stop for a closer look, with a copy loop that finds them in the same pass.
/// </summary>
/// <remarks>
/// The vector test is two table look-ups: <c>rows[low nibble]</c> has bit n set if the byte with high nibble n is a stop,
/// and <see cref="Bits"/> turns the high nibble into that bit. Bytes from 0x80 up share one bit.
/// </remarks>
internal sealed class StopSet
{
    private const int Width = 16;

    private readonly bool[] isStop = new bool[256];
    private readonly Vector128<byte> rows;
    private readonly Vector128<byte> bits;

    private StopSet(TextContext context, bool lineFeed, bool beyondAscii, string others)
    {
        Span<byte> table = stackalloc byte[Width];
        for (int c = 0; c < isStop.Length; c++)
        {
            isStop[c] = c is < ' ' and not '\t' and not '\n'
                || (lineFeed && c == '\n')
                || (beyondAscii && c >= 0x7F)
                || others.Contains((char)c)
                || (context <= TextContext.Attribute && XmlEscaping.NeedsReference(c, context == TextContext.Attribute));
            table[c & 15] |= isStop[c] ? Bits[c >> 4] : (byte)0;
        }

        rows = Vector128.Create<byte>(table);
        bits = Vector128.Create(Bits);
    }

    /// <summary>By <see cref="TextContext"/>, for XML 1.0 in a Unicode encoding.</summary>
    public static StopSet[] Usual { get; } = ForEachContext(lineFeed: false, beyondAscii: false);

    public static StopSet[] WithLineFeed => field ??= ForEachContext(lineFeed: true, beyondAscii: false);

    public static StopSet[] BeyondAscii => field ??= ForEachContext(lineFeed: true, beyondAscii: true);

    /// <summary>Stops also at the ASCII characters whose bytes are disputed in some encoding, such as the backslash of Shift_JIS.</summary>
    public static StopSet[] Legacy => field ??= ForEachContext(lineFeed: true, beyondAscii: true, others: "%\\`{|}~");

    // 0x40 to 0x4F hold no stops, so they need no bit.
    private static ReadOnlySpan<byte> Bits => [1, 2, 4, 8, 0, 64, 128, 16, 32, 32, 32, 32, 32, 32, 32, 32];

    /// <summary>
    /// Copies up to the first stop, and says how far that is. It may scribble on the rest of <paramref name="to"/>, which is as long as
    /// <paramref name="from"/>.
    /// </summary>
    public int CopyPlain(ReadOnlySpan<byte> from, Span<byte> to)
    {
        int i = 0;
        if (!Vector128.IsHardwareAccelerated || from.Length < Width)
        {
            if (Vector128.IsHardwareAccelerated && from.Length >= 4 && TryCopyShort(Gather(from), to))
            {
                return from.Length;
            }

            for (bool[] stops = isStop; i < from.Length && !stops[from[i]]; i++)
            {
                to[i] = from[i];
            }

            return i;
        }

        // The last block overlaps the one before it.
        for (int last = from.Length - Width; ; i = Math.Min(i + Width, last))
        {
            Vector128<byte> block = Vector128.Create(from.Slice(i, Width));
            block.CopyTo(to.Slice(i, Width));
            uint found = Find(block);
            if (found != 0 || i == last)
            {
                return i + BitOperations.TrailingZeroCount(found | (1u << Width));
            }
        }
    }

    /// <summary>The same for UTF-16, where all beyond ASCII is a stop.</summary>
    public int CopyPlain(ReadOnlySpan<char> from, Span<byte> to)
    {
        int i = 0;
        if (!Vector128.IsHardwareAccelerated || from.Length < Width)
        {
            if (Vector128.IsHardwareAccelerated && from.Length >= 4 && Gather(from) is var ends && ends.ExtractMostSignificantBits() == 0
                && TryCopyShort(ends, to))
            {
                return from.Length;
            }

            for (bool[] stops = isStop; i < from.Length && from[i] < 0x80 && !stops[from[i]]; i++)
            {
                to[i] = (byte)from[i];
            }

            return i;
        }

        ReadOnlySpan<ushort> units = MemoryMarshal.Cast<char, ushort>(from);
        for (int last = from.Length - Width; ; i = Math.Min(i + Width, last))
        {
            ReadOnlySpan<ushort> pair = units.Slice(i, Width);
            Vector128<byte> block = Vector128.NarrowWithSaturation(Vector128.Create(pair), Vector128.Create(pair[(Width / 2)..]));
            block.CopyTo(to.Slice(i, Width));
            uint found = Find(block) | block.ExtractMostSignificantBits();
            if (found != 0 || i == last)
            {
                return i + BitOperations.TrailingZeroCount(found | (1u << Width));
            }
        }
    }

    private static StopSet[] ForEachContext(bool lineFeed, bool beyondAscii, string others = "")
    {
        var sets = new StopSet[(int)TextContext.Literal + 1];
        for (int context = 0; context < sets.Length; context++)
        {
            sets[context] = new StopSet((TextContext)context, lineFeed, beyondAscii, others);
        }

        return sets;
    }

    // Most values are shorter than a vector. Their first and last 8 characters, which overlap, make one; or the first and last 4, twice.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> Gather(ReadOnlySpan<byte> from) => from.Length >= 8
        ? Vector128.Create(MemoryMarshal.Read<ulong>(from), MemoryMarshal.Read<ulong>(from[^8..])).AsByte()
        : Vector128.Create(MemoryMarshal.Read<uint>(from) | ((ulong)MemoryMarshal.Read<uint>(from[^4..]) << 32)).AsByte();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> Gather(ReadOnlySpan<char> from)
    {
        ReadOnlySpan<byte> bytes = MemoryMarshal.AsBytes(from);
        Vector128<ushort> first = (from.Length >= 8 ? Vector128.Create(bytes) : Gather(bytes)).AsUInt16();
        return Vector128.NarrowWithSaturation(first, from.Length >= 8 ? Vector128.Create(bytes[^Width..]).AsUInt16() : first);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryCopyShort(Vector128<byte> ends, Span<byte> to)
    {
        if (to.Length >= 8)
        {
            MemoryMarshal.Write(to, ends.AsUInt64()[0]);
            MemoryMarshal.Write(to[^8..], ends.AsUInt64()[1]);
        }
        else
        {
            MemoryMarshal.Write(to, ends.AsUInt32()[0]);
            MemoryMarshal.Write(to[^4..], ends.AsUInt32()[1]);
        }

        return Find(ends) == 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private uint Find(Vector128<byte> block)
    {
        Vector128<byte> hits = Vector128.ShuffleNative(rows, block & Vector128.Create((byte)15)) & Vector128.ShuffleNative(bits, block >>> 4);
        return Vector128.Equals(hits, Vector128<byte>.Zero).ExtractMostSignificantBits() ^ 0xFFFF;
    }
}
