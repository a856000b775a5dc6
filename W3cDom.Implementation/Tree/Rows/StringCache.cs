using System.Numerics;
using System.Runtime.CompilerServices;
using W3cDom.Syntax;

namespace W3cDom.Tree;

/// <summary>
/// The ASCII values of up to 64 bytes that were last made into strings. Documents repeat them a great deal, and each one that is
/// shared is one object less for the GC to move. A slot holds any string and is checked on use, so threads need no lock.
/// </summary>
internal readonly struct StringCache
{
    private const int MinRows = 256;
    private const int RowsPerSlot = 16;
    private const int MaxSlots = 4096;

    private readonly string?[] slots;

    // Another byte of each string's hash. It tells nearly every miss without a look at the string, which lies far off in memory.
    private readonly byte[] tags;

    public StringCache(int rowCount)
    {
        int size = (int)Math.Min(BitOperations.RoundUpToPowerOf2((uint)rowCount / RowsPerSlot), MaxSlots);
        (slots, tags) = rowCount < MinRows ? ([], []) : (new string?[size], new byte[size]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public string Get(ReadOnlySpan<byte> utf8) =>
        utf8.Length is 0 or > MediumValue.MaxLength || slots.Length == 0 ? Utf8Strings.Decode(utf8)
        : utf8.Length <= ShortValue.MaxLength ? GetShort(utf8)
        : GetMedium(utf8);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private string GetShort(ReadOnlySpan<byte> utf8)
    {
        if (new ShortValue(utf8) is not { IsAscii: true } value)
        {
            return Utf8Strings.Decode(utf8);
        }

        int hash = value.Hash;
        return Candidate(hash) is { } known && value.Is(known) ? known : Keep(hash, ShortValue.StringOf(utf8));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private string GetMedium(ReadOnlySpan<byte> utf8)
    {
        if (new MediumValue(utf8) is not { IsAscii: true } value)
        {
            return Utf8Strings.Decode(utf8);
        }

        int hash = value.Hash;
        return Candidate(hash) is { } known && value.Is(known) ? known : Keep(hash, value.ToString());
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SlotOf(int hash) => (hash >> 8) & (tags.Length - 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private string? Candidate(int hash) => tags[SlotOf(hash)] == (byte)hash ? slots[SlotOf(hash)] : null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private string Keep(int hash, string text)
    {
        tags[SlotOf(hash)] = (byte)hash;
        slots[SlotOf(hash)] = text;
        return text;
    }
}
