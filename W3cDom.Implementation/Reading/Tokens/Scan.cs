using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace W3cDom.Reading;

/// <summary>
/// The vector scans under the tokenizer. They read without bounds checks, which is safe for the bytes of a
/// <see cref="SourceText"/> and a position up to its end: every scan stops at the zero there, and padding follows it.
/// </summary>
internal static class Scan
{
    public const int HeadSize = 32;

    /// <summary>
    /// The first byte that is ASCII punctuation or whitespace and cannot be in a name. The bytes before it still need checking.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int NameEnd(byte[] bytes, int position)
    {
        for (; ; position += Vector256<byte>.Count)
        {
            Vector256<byte> block = Load(bytes, position);
            uint stops = (Vector256.LessThan(block, Vector256.Create((byte)'-'))
                | Vector256.Equals(block, Vector256.Create((byte)'/'))
                | Vector256.LessThan(block - Vector256.Create((byte)';'), Vector256.Create((byte)('@' - ';'))))
                    .ExtractMostSignificantBits();
            if (stops != 0)
            {
                return position + BitOperations.TrailingZeroCount(stops);
            }
        }
    }

    /// <summary>The first '&lt;', '&gt;', '&amp;' or zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int TextEnd(byte[] bytes, int position)
    {
        for (; ; position += Vector256<byte>.Count)
        {
            Vector256<byte> block = Load(bytes, position);
            uint stops = (Vector256.Equals(block | Vector256.Create((byte)('<' ^ '>')), Vector256.Create((byte)'>'))
                | Vector256.Equals(block, Vector256.Create((byte)'&'))
                | Vector256.Equals(block, Vector256<byte>.Zero)).ExtractMostSignificantBits();
            if (stops != 0)
            {
                return position + BitOperations.TrailingZeroCount(stops);
            }
        }
    }

    /// <summary>The first <paramref name="quote"/>, '&lt;', '&amp;', or byte below a space.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int ValueEnd(byte[] bytes, int position, byte quote)
    {
        for (; ; position += Vector256<byte>.Count)
        {
            Vector256<byte> block = Load(bytes, position);
            uint stops = (Vector256.Equals(block, Vector256.Create(quote))
                | Vector256.Equals(block, Vector256.Create((byte)'<'))
                | Vector256.Equals(block, Vector256.Create((byte)'&'))
                | Vector256.LessThan(block, Vector256.Create((byte)' '))).ExtractMostSignificantBits();
            if (stops != 0)
            {
                return position + BitOperations.TrailingZeroCount(stops);
            }
        }
    }

    /// <summary>The first byte that is not whitespace.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int SpaceEnd(byte[] bytes, int position)
    {
        for (; ; position += Vector256<byte>.Count)
        {
            Vector256<byte> block = Load(bytes, position);
            uint others = ~(Vector256.Equals(block, Vector256.Create((byte)' '))
                | Vector256.Equals(block, Vector256.Create((byte)'\n'))
                | Vector256.Equals(block | Vector256.Create((byte)('\t' ^ '\r')), Vector256.Create((byte)'\r')))
                    .ExtractMostSignificantBits();
            if (others != 0)
            {
                return position + BitOperations.TrailingZeroCount(others);
            }
        }
    }

    /// <summary>The byte at a position up to the end of the text.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static byte At(byte[] bytes, int position)
    {
        Debug.Assert((uint)position < (uint)bytes.Length, "The text ends with a zero.");
        return Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(bytes), (uint)position);
    }

    /// <summary>
    /// Whether a name stands at a position, with some byte after it. It never says so of a name longer than
    /// <see cref="HeadSize"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool StartsWith(byte[] bytes, int position, Symbol name) =>
        BitOperations.TrailingZeroCount(~Vector256.Equals(Load(bytes, position), name.Head).ExtractMostSignificantBits()) == name.Length;

    /// <summary>Up to <see cref="HeadSize"/> bytes, padded with zeros.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<byte> Head(byte[] bytes, int position, int length) =>
        Load(bytes, position) & Vector256.LessThan(Vector256<sbyte>.Indices, Vector256.Create((sbyte)length)).AsByte();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<byte> Load(byte[] bytes, int position)
    {
        Debug.Assert(position >= 0 && position + Vector256<byte>.Count <= bytes.Length, "The text is padded.");
        return Vector256.LoadUnsafe(ref MemoryMarshal.GetArrayDataReference(bytes), (uint)position);
    }
}
