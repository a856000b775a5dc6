using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Text;

namespace W3cDom.Tree;

/// <summary>
/// Text that is being joined. It starts on the caller's stack and goes on in pooled arrays, so only the result is allocated.
/// </summary>
internal ref struct TextBuffer(Span<char> initial)
{
    private Span<char> chars = initial;
    private char[]? rented;
    private int length;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Append(string text)
    {
        text.CopyTo(Reserve(text.Length));
        length += text.Length;
    }

    /// <summary>Appends the first <paramref name="count"/> bytes of <paramref name="utf8"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Append(ReadOnlySpan<byte> utf8, int count)
    {
        // Most pieces are short, and one whole vector is quicker to widen than just their bytes.
        if (utf8.Length >= Vector256<byte>.Count)
        {
            var block = Vector256.Create(utf8);
            if (BitOperations.TrailingZeroCount(block.ExtractMostSignificantBits()) >= count)
            {
                Span<ushort> room = MemoryMarshal.Cast<char, ushort>(Reserve(Vector256<byte>.Count));
                Vector256.WidenLower(block).CopyTo(room);
                Vector256.WidenUpper(block).CopyTo(room[Vector256<ushort>.Count..]);
                length += count;
                return;
            }
        }

        int written = Encoding.UTF8.GetChars(utf8[..count], Reserve(count));
        length += written;
    }

    /// <summary>Gives the text, and the pooled array back.</summary>
    public readonly string Finish()
    {
        string text = new(chars[..length]);
        Return();
        return text;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<char> Reserve(int count)
    {
        if (count > chars.Length - length)
        {
            Grow(count);
        }

        return chars[length..];
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Grow(int count)
    {
        char[] larger = ArrayPool<char>.Shared.Rent(Math.Max(checked(length + count), (int)Math.Min(4L * chars.Length, Array.MaxLength)));
        chars[..length].CopyTo(larger);
        Return();
        chars = rented = larger;
    }

    private readonly void Return()
    {
        if (rented is not null)
        {
            ArrayPool<char>.Shared.Return(rented);
        }
    }
}
