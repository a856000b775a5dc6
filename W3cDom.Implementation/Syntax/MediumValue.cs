using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace W3cDom.Syntax;

/// <summary>
/// From 16 to 64 bytes, read as <see cref="ShortValue"/> reads fewer: in four pieces, here of 16 bytes, that may overlap.
/// </summary>
internal readonly ref struct MediumValue(ReadOnlySpan<byte> utf8)
{
    public const int MaxLength = 64;

    private const int Piece = 16;

    private readonly ReadOnlySpan<byte> bytes = utf8;

    /// <summary>Whether each byte is one character. <see cref="Is"/> and <see cref="ToString"/> depend on that.</summary>
    public bool IsAscii
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (Read(0) | Read(Second) | Read(Last - Second) | Read(Last)).ExtractMostSignificantBits() == 0;
    }

    /// <inheritdoc cref="ShortValue.Hash"/>
    public int Hash
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            Vector128<ulong> sum = Read(0).AsUInt64() + Read(Last / 2).AsUInt64() + (Read(Last).AsUInt64() << 1);
            return ShortValue.HashOf(sum.ToScalar(), sum.GetElement(1), bytes.Length);
        }
    }

    // 0 below a length of 32, and from there 16.
    private int Second => ((bytes.Length + 32) >> 6) * Piece;

    private int Last => bytes.Length - Piece;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Is(string text) => text.Length == bytes.Length
        && (Difference(0, text) | Difference(Second, text) | Difference(Last - Second, text) | Difference(Last, text)) == default;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public override string ToString() => string.Create(bytes.Length, this, static (text, value) =>
    {
        value.CopyPiece(0, text);
        value.CopyPiece(value.Second, text);
        value.CopyPiece(value.Last - value.Second, text);
        value.CopyPiece(value.Last, text);
    });

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector128<byte> Read(int start) => Vector128.Create(bytes.Slice(start, Piece));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector256<ushort> Widen(int start) => Vector256.WidenLower(Read(start).ToVector256Unsafe());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector256<ushort> Difference(int start, string text) =>
        Widen(start) ^ Vector256.Create(MemoryMarshal.Cast<char, ushort>(text.AsSpan(start, Piece)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void CopyPiece(int start, Span<char> text) => Widen(start).CopyTo(MemoryMarshal.Cast<char, ushort>(text.Slice(start, Piece)));
}
