namespace W3cDom.Conformance.Files;

/// <summary>Gives a few bytes at a time and does not tell its length, as a pipe does.</summary>
internal sealed class TrickleStream(byte[] bytes, int readSize) : Stream
{
    private int taken;

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    public override int Read(byte[] buffer, int offset, int count)
    {
        int size = Math.Min(Math.Min(count, readSize), bytes.Length - taken);
        Array.Copy(bytes, taken, buffer, offset, size);
        taken += size;
        return size;
    }

    public override void Flush() => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}
