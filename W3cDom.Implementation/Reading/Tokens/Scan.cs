using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using W3cDom.Syntax;

namespace W3cDom.Reading;

/// <summary>
/// The vector scans under the tokenizer. They read without bounds checks, which is safe for the bytes of a
/// <see cref="SourceText"/> and a position up to its end: every scan stops at the zero there, and padding follows it.
/// </summary>
internal static class Scan
{
    /// <summary>The first byte that is ASCII punctuation or whitespace and cannot be in a name. The bytes before it still need checking.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int NameEnd(byte[] bytes, int position)
    {
        for (; ; position += Vector128<byte>.Count)
        {
            Vector128<byte> block = Load128(bytes, position);
            uint stops = (Vector128.LessThan(block, Vector128.Create((byte)'-'))
                | Vector128.Equals(block, Vector128.Create((byte)'/'))
                | Vector128.LessThan(block - Vector128.Create((byte)';'), Vector128.Create((byte)('@' - ';')))).ExtractMostSignificantBits();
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
            Vector256<byte> block = Load256(bytes, position);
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
            Vector256<byte> block = Load256(bytes, position);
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
        while (XmlChars.IsWhitespace(bytes[position]))
        {
            position++;
        }

        return position;
    }

    /// <summary>Up to 16 bytes, padded with zeros.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<byte> Head(byte[] bytes, int position, int length) =>
        Load128(bytes, position) & Vector128.LessThan(Vector128<sbyte>.Indices, Vector128.Create((sbyte)length)).AsByte();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> Load128(byte[] bytes, int position)
    {
        Debug.Assert(position >= 0 && position + Vector128<byte>.Count <= bytes.Length, "The text is padded.");
        return Vector128.LoadUnsafe(ref MemoryMarshal.GetArrayDataReference(bytes), (uint)position);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<byte> Load256(byte[] bytes, int position)
    {
        Debug.Assert(position >= 0 && position + Vector256<byte>.Count <= bytes.Length, "The text is padded.");
        return Vector256.LoadUnsafe(ref MemoryMarshal.GetArrayDataReference(bytes), (uint)position);
    }
}
