namespace W3cDom.Jaxp;

/// <summary>A reader whose start can be read twice.</summary>
internal sealed class ReplayReader(TextReader inner) : TextReader
{
    public Tape<char> Tape { get; } = new(inner.Read);

    public override int Read(Span<char> buffer) => Tape.Read(buffer);

    public override int Read(char[] buffer, int index, int count) => Tape.Read(buffer.AsSpan(index, count));

    public override int Read()
    {
        Span<char> one = stackalloc char[1];
        return Tape.Read(one) == 0 ? -1 : one[0];
    }

    protected override void Dispose(bool disposing)
    {
        inner.Dispose();
        base.Dispose(disposing);
    }
}
