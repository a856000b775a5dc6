using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;

namespace W3cDom.Writing;

/// <summary>
/// UTF-8 that has been produced and not yet sent on, in a pooled array. It grows rather than flushes,
/// so producing never does I/O; its owner empties it between nodes, in its own time.
/// </summary>
internal sealed class OutputBuffer : IDisposable
{
    private const int InitialSize = 64 * 1024;

    private byte[] bytes = ArrayPool<byte>.Shared.Rent(InitialSize);

    /// <summary>Lowering it takes back what was written last.</summary>
    public int Length { get; set; }

    /// <summary>Whether it is time to flush. The margin lets most nodes finish without growing the array.</summary>
    public bool IsFull => Length >= InitialSize * 3 / 4;

    public ReadOnlyMemory<byte> Written => bytes.AsMemory(0, Length);

    /// <summary>Room for <paramref name="size"/> more bytes. The caller adds what it used to <see cref="Length"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<byte> Reserve(int size)
    {
        if (size > bytes.Length - Length)
        {
            Grow(size);
        }

        return bytes.AsSpan(Length, size);
    }

    /// <summary>Adds <paramref name="size"/> bytes, for the caller to fill.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<byte> Extend(int size)
    {
        Span<byte> room = Reserve(size);
        Length += size;
        return room;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Append(char ascii) => Extend(1)[0] = (byte)ascii;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Append(ReadOnlySpan<byte> utf8) => utf8.CopyTo(Extend(utf8.Length));

    public void AppendAscii(string text) => Ascii.FromUtf16(text, Extend(text.Length), out _);

    public void Dispose()
    {
        if (bytes.Length > 0)
        {
            ArrayPool<byte>.Shared.Return(bytes);
            bytes = [];
            Length = 0;
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Grow(int size)
    {
        ObjectDisposedException.ThrowIf(bytes.Length == 0, this);
        long needed = (long)Length + size;
        if (needed > Array.MaxLength)
        {
            throw XmlWriteException.For(
                XmlWriteErrorCode.TooLarge,
                "the XML",
                "more than 2 GB would have to be held in one piece. Save to a stream, and split text of that size");
        }

        byte[] larger = ArrayPool<byte>.Shared.Rent((int)Math.Clamp(2L * bytes.Length, needed, Array.MaxLength));
        Written.CopyTo(larger);
        ArrayPool<byte>.Shared.Return(bytes);
        bytes = larger;
    }
}
