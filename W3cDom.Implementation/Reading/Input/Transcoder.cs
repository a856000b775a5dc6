using System.Buffers;
using System.Text;

namespace W3cDom.Reading;

/// <summary>
/// Turns any other encoding into UTF-8. Bytes that it cannot decode become U+FFFF, which XML forbids, so the cleaner stops there.
/// </summary>
internal sealed class Transcoder : IDisposable
{
    private const int CharsAtOnce = 8192;

    private readonly Decoder decoder;
    private readonly Encoder encoder = Encoding.UTF8.GetEncoder();
    private readonly char[] chars = ArrayPool<char>.Shared.Rent(CharsAtOnce);

    public Transcoder(Encoding encoding)
    {
        var marking = (Encoding)encoding.Clone();
        marking.DecoderFallback = new DecoderReplacementFallback("\uFFFF");
        decoder = marking.GetDecoder();
    }

    /// <summary>The UTF-8 that <see cref="Convert"/> made. It always ends with a whole character.</summary>
    public byte[] Output { get; } = ArrayPool<byte>.Shared.Rent((CharsAtOnce + 1) * 3);

    /// <summary>Converts some of the input. <paramref name="last"/> says that no more follows it.</summary>
    public (int Read, int Written) Convert(ReadOnlySpan<byte> input, bool last)
    {
        // No encoding gives more than one character a byte, besides the few bytes that the decoder held over.
        int read = Math.Min(input.Length, CharsAtOnce - 16);
        int count = decoder.GetChars(input[..read], chars, flush: last && read == input.Length);
        return (read, encoder.GetBytes(chars.AsSpan(0, count), Output, flush: false));
    }

    public void Dispose()
    {
        ArrayPool<char>.Shared.Return(chars);
        ArrayPool<byte>.Shared.Return(Output);
    }
}
