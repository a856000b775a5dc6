using System.Numerics;
using System.Runtime.CompilerServices;
using W3cDom.Syntax;

namespace W3cDom.Tree;

/// <summary>
/// The ASCII values of up to 64 bytes that were last made into strings. Documents repeat them a great deal, and each one that is
/// shared is one object less for the GC to move. A slot holds any string and is checked on use, so threads need no lock.
/// </summary>
internal readonly struct StringCache(int rowCount)
{
    private readonly string?[] slots = rowCount < 256
        ? []
        : new string?[Math.Min(BitOperations.RoundUpToPowerOf2((uint)rowCount / 16), 4096)];

    [MethodImpl(MethodImplOptions.NoInlining)]
    public string Get(ReadOnlySpan<byte> utf8) =>
        utf8.Length is 0 or > MediumValue.MaxLength || slots.Length == 0 ? Utf8Strings.Decode(utf8)
        : utf8.Length <= ShortValue.MaxLength ? GetShort(utf8)
        : GetMedium(utf8);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private string GetShort(ReadOnlySpan<byte> utf8)
    {
        if (new ShortValue(utf8) is not { IsAscii: true } value)
        {
            return Utf8Strings.Decode(utf8);
        }

        int slot = value.Hash & (slots.Length - 1);
        return slots[slot] is { } known && value.Is(known) ? known : slots[slot] = ShortValue.StringOf(utf8);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private string GetMedium(ReadOnlySpan<byte> utf8)
    {
        if (new MediumValue(utf8) is not { IsAscii: true } value)
        {
            return Utf8Strings.Decode(utf8);
        }

        int slot = value.Hash & (slots.Length - 1);
        return slots[slot] is { } known && value.Is(known) ? known : slots[slot] = value.ToString();
    }
}
