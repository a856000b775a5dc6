using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace W3cDom.Syntax;

/// <summary>
/// From 1 to 16 bytes in two words. Most values are this short, and their lengths vary too much for the processor to predict
/// a loop over them. So they are read, compared and copied as a fixed number of pieces, which overlap as far as they have to:
/// <code>
/// length     size of a piece   the pieces start at
/// 1 to 3     1                 0, length / 2, length - 1
/// 4 to 7     4                 0, 0, length - 4, length - 4
/// 8 to 16    4                 0, 4, length - 8, length - 4
/// </code>
/// </summary>
internal readonly struct ShortValue
{
    public const int MaxLength = 16;

    private const int Piece = 4;

    private readonly ulong front;
    private readonly ulong back;
    private readonly int length;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ShortValue(ReadOnlySpan<byte> utf8)
    {
        Debug.Assert(utf8.Length is > 0 and <= MaxLength, "The pieces cover the value.");
        length = utf8.Length;
        if (length < Piece)
        {
            front = Join(utf8[0], utf8[length / 2]);
            back = utf8[^1];
        }
        else
        {
            front = Join(Read(utf8, 0), Read(utf8, Second));
            back = Join(Read(utf8, Last - Second), Read(utf8, Last));
        }
    }

    /// <summary>Whether each byte is one character. <see cref="Is"/> and <see cref="StringOf"/> depend on that.</summary>
    public bool IsAscii => ((front | back) & 0x8080_8080_8080_8080) == 0;

    /// <summary>24 bits. Values that collide are easy to find, so this is only good for a cache.</summary>
    public int Hash
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => HashOf(front, back, length);
    }

    // 0 below a length of 8, and from there 4.
    private int Second => ((length + 8) >> 4) * Piece;

    private int Last => length - Piece;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Is(string text)
    {
        if (text.Length != length)
        {
            return false;
        }

        if (length < Piece)
        {
            return ((front ^ Join(text[0], text[length / 2])) | (back ^ text[^1])) == 0;
        }

        Vector128<ulong> frontOfText = Vector128.Create(Read(text, 0), Read(text, Second));
        Vector128<ulong> backOfText = Vector128.Create(Read(text, Last - Second), Read(text, Last));
        return ((Widen(front) ^ frontOfText) | (Widen(back) ^ backOfText)) == Vector128<ulong>.Zero;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int HashOf(ulong first, ulong second, int length)
    {
        const ulong Odd = 0x9E37_79B9_7F4A_7C15;
        return (int)(((((first + (ulong)length) * Odd) ^ second) * Odd) >> 40);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static string StringOf(ReadOnlySpan<byte> ascii) =>
        string.Create(ascii.Length, ascii, static (text, bytes) => new ShortValue(bytes).CopyTo(text));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Join(uint low, uint high) => low | ((ulong)high << 32);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ulong> Widen(ulong pieces) => Vector128.WidenLower(Vector128.CreateScalarUnsafe(pieces).AsByte()).AsUInt64();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Read(ReadOnlySpan<byte> utf8, int start) => MemoryMarshal.Read<uint>(utf8.Slice(start, Piece));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Read(string text, int start) => MemoryMarshal.Read<ulong>(MemoryMarshal.AsBytes(text.AsSpan(start, Piece)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Write(Span<char> text, int start, ulong piece) =>
        MemoryMarshal.Write(MemoryMarshal.AsBytes(text.Slice(start, Piece)), piece);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void CopyTo(Span<char> text)
    {
        if (length < Piece)
        {
            (text[0], text[length / 2], text[^1]) = ((char)front, (char)(front >> 32), (char)back);
            return;
        }

        Write(text, 0, Widen(front).ToScalar());
        Write(text, Second, Widen(front).GetElement(1));
        Write(text, Last - Second, Widen(back).ToScalar());
        Write(text, Last, Widen(back).GetElement(1));
    }
}
