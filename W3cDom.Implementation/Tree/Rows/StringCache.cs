using System.Numerics;
using System.Runtime.CompilerServices;
using W3cDom.Syntax;

namespace W3cDom.Tree;

/// <summary>
/// The short ASCII values that were last made into strings. Documents repeat such values a great deal, and each one that is
/// shared is one object less for the GC to move. A slot holds any string and is checked on use, so threads need no lock.
/// </summary>
internal readonly struct StringCache(int rowCount)
{
    private readonly string?[] slots = rowCount < 256
        ? []
        : new string?[Math.Min(BitOperations.RoundUpToPowerOf2((uint)rowCount / 16), 4096)];

    [MethodImpl(MethodImplOptions.NoInlining)]
    public string Get(ReadOnlySpan<byte> utf8)
    {
        if (utf8.Length is 0 or > ShortValue.MaxLength || slots.Length == 0 || new ShortValue(utf8) is not { IsAscii: true } value)
        {
            return Utf8Strings.Decode(utf8);
        }

        int slot = value.Hash & (slots.Length - 1);
        return slots[slot] is { } known && value.Is(known) ? known : slots[slot] = ShortValue.StringOf(utf8);
    }
}
