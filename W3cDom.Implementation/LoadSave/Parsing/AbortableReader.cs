namespace W3cDom.LoadSave;

/// <summary>Reads another reader until the parser is aborted, and leaves it open.</summary>
internal sealed class AbortableReader(TextReader reader, ErrorReport report) : TextReader
{
    public override int Read() => reader.Read();

    public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

    public override int Read(Span<char> buffer)
    {
        report.ThrowIfAborted();
        return reader.Read(buffer);
    }
}
