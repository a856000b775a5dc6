using System.Text;
using System.Threading.Channels;

namespace W3cDom.Conformance.Reading;

/// <summary>Gives what a test has sent so far, as a socket does, and fails on a blocking read.</summary>
internal sealed class FeedStream : Stream
{
    private readonly Channel<byte> bytes = Channel.CreateUnbounded<byte>(new UnboundedChannelOptions { AllowSynchronousContinuations = true });

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    public FeedStream Send(string text)
    {
        Array.ForEach(Encoding.UTF8.GetBytes(text), b => bytes.Writer.TryWrite(b));
        return this;
    }

    public FeedStream End()
    {
        bytes.Writer.Complete();
        return this;
    }

    public override async ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default) =>
        await bytes.Reader.WaitToReadAsync(cancellationToken) && bytes.Reader.TryRead(out buffer.Span[0]) ? 1 : 0;

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException("Blocking read.");

    public override void Flush() => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}
