using System.Runtime.InteropServices;

namespace W3cDom.Cli;

/// <summary>Standard output or error, on which a write to a closed pipe throws. .NET's own console stream hides that.</summary>
internal sealed class OutputStream(Stream console, int descriptor) : Stream
{
    private const short PollOut = 0x04;
    private const short PollErrorOrHangUp = 0x08 | 0x10;

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        var request = new PollRequest { Descriptor = descriptor, Wanted = PollOut };
        if (!OperatingSystem.IsWindows() && Poll(ref request, 1, timeout: 0) > 0 && (request.Found & PollErrorOrHangUp) != 0)
        {
            throw new IOException("The pipe is closed.", FileFault.ClosedPipe);
        }

        console.Write(buffer);
    }

    public override void Flush() => console.Flush();

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    [DllImport("libc", EntryPoint = "poll")]
    private static extern int Poll(ref PollRequest request, nuint count, int timeout);

    /// <summary>POSIX's <c>struct pollfd</c>.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private struct PollRequest
    {
        public int Descriptor;
        public short Wanted;
        public short Found;
    }
}
