namespace W3cDom.Conformance.Writing;

/// <summary>Fails on blocking I/O, as an ASP.NET Core response body does.</summary>
internal sealed class AsyncOnlyStream : Stream
{
    private readonly List<byte> bytes = [];

    public int Writes { get; private set; }

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    public byte[] ToArray() => [.. bytes];

    public override async ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default)
    {
        await Task.Yield();
        bytes.AddRange(buffer.Span);
        Writes++;
    }

    public override Task FlushAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public override void Flush() => throw new NotSupportedException("Blocking flush.");

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException("Blocking write.");

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();
}
