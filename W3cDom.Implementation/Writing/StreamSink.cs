using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace W3cDom.Writing;

/// <summary>A sink for a stream, which gets the bytes of the chosen encoding.</summary>
internal sealed class StreamSink : Sink
{
    private const int CharsAtOnce = 8192;

    private readonly Stream stream;
    private readonly OutputBuffer source;
    private readonly Encoding? encoding;
    private readonly OutputBuffer? encoded;

    public StreamSink(Stream stream, OutputBuffer source, OutputFormat format)
    {
        this.stream = stream;
        this.source = source;
        if (!format.IsUtf8)
        {
            encoding = format.Encoding;
            encoded = new OutputBuffer();
        }
    }

    public static void RequireWritable(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        if (!stream.CanWrite)
        {
            throw new ArgumentException("The stream is closed or read-only.", nameof(stream));
        }
    }

    public override void Drain() => stream.Write(Take().Span);

    public override ValueTask DrainAsync(CancellationToken cancellationToken) => stream.WriteAsync(Take(), cancellationToken);

    public override void Flush()
    {
        Drain();
        stream.Flush();
    }

    public override async ValueTask FlushAsync(CancellationToken cancellationToken)
    {
        await DrainAsync(cancellationToken).ConfigureAwait(false);
        await stream.FlushAsync(cancellationToken).ConfigureAwait(false);
    }

    public override void Dispose() => encoded?.Dispose();

    // The result is good until more is produced. The source holds whole characters, all of which the encoding has.
    // Each piece is encoded apart, so an encoding with shift states is back in its first state after every flush.
    private ReadOnlyMemory<byte> Take()
    {
        ReadOnlyMemory<byte> utf8 = source.Written;
        source.Length = 0;
        if (encoding is null || encoded is null)
        {
            return utf8;
        }

        encoded.Length = 0;
        char[] chars = ArrayPool<char>.Shared.Rent(CharsAtOnce);
        while (!utf8.IsEmpty)
        {
            Utf8.ToUtf16(utf8.Span, chars, out int read, out int count);
            int size = encoding.GetBytes(chars.AsSpan(0, count), encoded.Reserve(encoding.GetMaxByteCount(count)));
            encoded.Length += size;
            utf8 = utf8[read..];
        }

        ArrayPool<char>.Shared.Return(chars);
        return encoded.Written;
    }
}
