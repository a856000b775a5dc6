using System.Runtime.InteropServices;

namespace W3cDom.Reading;

/// <summary>
/// The characters of a <see cref="TextReader"/> as the bytes that <see cref="InputKind.String"/> expects. It leaves it open.
/// </summary>
internal sealed class CharacterStream : Stream
{
    private const int CharsAtOnce = 4096;

    private readonly char[] chars = new char[CharsAtOnce];
    private readonly TextReader reader;

    public CharacterStream(TextReader reader)
    {
        ArgumentNullException.ThrowIfNull(reader);
        this.reader = reader;
    }

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override int Read(Span<byte> buffer) => CopyTo(buffer, reader.Read(chars, 0, RoomIn(buffer.Length)));

    public override async ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default)
    {
        int count = await reader.ReadAsync(chars.AsMemory(0, RoomIn(buffer.Length)), cancellationToken).ConfigureAwait(false);
        return CopyTo(buffer.Span, count);
    }

    public override void Flush() => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    private static int RoomIn(int bytes) => Math.Min(bytes / sizeof(char), CharsAtOnce);

    private int CopyTo(Span<byte> buffer, int count)
    {
        MemoryMarshal.AsBytes(chars.AsSpan(0, count)).CopyTo(buffer);
        return count * sizeof(char);
    }
}
