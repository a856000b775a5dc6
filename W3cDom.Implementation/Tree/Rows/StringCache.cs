using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text;
using W3cDom.Syntax;

namespace W3cDom.Tree;

/// <summary>
/// The short ASCII values that were last made into strings. Documents repeat such values a great deal, and each one that is
/// shared is one object less for the GC to move. A slot holds any string and is checked on use, so threads need no lock.
/// </summary>
internal readonly struct StringCache(int rowCount)
{
    private const int MaxLength = 24;

    private readonly string?[] slots = rowCount < 256 ? [] : new string?[Math.Min(BitOperations.RoundUpToPowerOf2((uint)rowCount / 16), 4096)];

    public string Get(ReadOnlySpan<byte> utf8)
    {
        if (utf8.Length is 0 or > MaxLength || slots.Length == 0)
        {
            return Utf8Strings.Decode(utf8);
        }

        int slot = Hash(utf8) & (slots.Length - 1);
        return slots[slot] is { } known && Ascii.Equals(utf8, known) ? known : slots[slot] = Utf8Strings.Decode(utf8);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Hash(ReadOnlySpan<byte> utf8)
    {
        ulong ends = utf8.Length >= 4
            ? BinaryPrimitives.ReadUInt32LittleEndian(utf8) | ((ulong)BinaryPrimitives.ReadUInt32LittleEndian(utf8[^4..]) << 32)
            : (ulong)(utf8[0] | (utf8[^1] << 8));
        return (int)(((ends + (ulong)((utf8[utf8.Length / 2] << 20) + utf8.Length)) * 0x9E37_79B9_7F4A_7C15) >> 48);
    }
}
