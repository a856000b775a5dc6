using System.Buffers;

namespace W3cDom.Cli;

/// <summary>A document's bytes on their way to the parser. It keeps the first ones, and tells how many of how many have passed.</summary>
internal sealed class InputStream(Stream source, Action<long, long> progress) : Stream
{
    private readonly ArrayBufferWriter<byte> head = new();
    private readonly long knownLength = source.CanSeek ? source.Length : 0;
    private long bytesRead;

    /// <summary>How many bytes to keep.</summary>
    public int HeadLength { get; set; }

    public ReadOnlyMemory<byte> Head => head.WrittenMemory;

    public override bool CanRead => true;

    // With the length, the parser can refuse a file that is too large before it reads any of it.
    public override bool CanSeek => source.CanSeek;

    public override bool CanWrite => false;

    public override long Length => source.Length;

    public override long Position { get => source.Position; set => source.Position = value; }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override int Read(Span<byte> buffer)
    {
        int count = source.Read(buffer);
        head.Write(buffer[..Math.Min(count, HeadLength - head.WrittenCount)]);
        bytesRead += count;
        progress(bytesRead, knownLength);
        return count;
    }

    public override long Seek(long offset, SeekOrigin origin) => source.Seek(offset, origin);

    public override void Flush() => source.Flush();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}
