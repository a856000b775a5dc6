using System.Runtime.CompilerServices;
using W3cDom.Syntax;

namespace W3cDom.Reading;

/// <summary>
/// The text that is being scanned, and the place reached in it. The text is the part of the document that is in memory, or the
/// innermost open entity. Every position is an index into <see cref="Bytes"/>, which holds until the window slides or switches.
/// </summary>
internal sealed class TextWindow(XmlInput input, Reporter reporter)
{
    // An unfinished token up to this length is simply scanned again after every read.
    private const int ShortToken = 128;

    public XmlInput Input => input;

    public Reporter Reporter => reporter;

    public SourceText Source { get; private set; } = input.Text;

    /// <summary>The bytes of <see cref="Source"/>, with a zero at <see cref="End"/>.</summary>
    public byte[] Bytes { get; private set; } = input.Text.Bytes;

    public int End => Source.End;

    /// <summary>Where the current token starts.</summary>
    public int TokenStart { get; set; }

    /// <summary>The first byte that has not been consumed.</summary>
    public int Position { get; set; }

    public byte Peek => Bytes[Position];

    public ReadOnlySpan<byte> Rest => From(Position);

    public bool IsInEntity => Source != input.Text;

    /// <summary>Whether the end of the bytes is only the end of what has been read so far.</summary>
    public bool MoreMayCome => !IsInEntity && !input.IsFinal;

    /// <summary>How many bytes of the document, in UTF-8, lie before the current place; in an entity, about that many.</summary>
    public long Offset => input.Text.Origin + (IsInEntity ? 0 : Position);

    /// <summary>The current place, in a form that holds when the window slides.</summary>
    public (SourceText Source, long Offset) Mark => (Source, Source.Origin + Position);

    // For the steps that look for their own end.
    private TokenBoundary Boundary => field ??= new TokenBoundary();

    // For tags and references, which do not.
    private TokenBoundary TagBoundary => field ??= new TokenBoundary();

    public ReadOnlySpan<byte> From(int at) => Bytes.AsSpan(at..End);

    public bool IsCutOffAt(int at) => at >= End && MoreMayCome;

    /// <summary>Whether the bytes from a position on start with a name, even if the text ends straight after it.</summary>
    public bool HasName(int at, Symbol name) => Scan.StartsWith(Bytes, at, name) || From(at).StartsWith(name.Utf8);

    /// <summary>Whether a name that is too long for <see cref="Scan.StartsWith"/> stands at a position.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public bool HasLongName(int at, Symbol name) => name.Length > Scan.HeadSize && From(at).StartsWith(name.Utf8);

    /// <summary>The offset of a terminator from the current position, at least <paramref name="from"/>; -1 if it is not there.</summary>
    public int Search(int from, ReadOnlySpan<byte> terminator)
    {
        if (!IsInEntity)
        {
            return Boundary.For(Mark.Offset).Find(Rest, from, terminator);
        }

        int found = From(Position + from).IndexOf(terminator);
        return found < 0 ? -1 : from + found;
    }

    /// <summary>The length of the doctype at the current position; -1 if its end is not there.</summary>
    public int MeasureDoctype() => Boundary.For(Mark.Offset).DoctypeLength(Rest);

    /// <summary>False while a long tag or reference is still unfinished. Other constructs remember their own progress.</summary>
    public bool IsWorthScanning()
    {
        bool cannotGrow = input.IsFinal || (input.IsAtFault && !reporter.Recovers);
        if (cannotGrow || End - Position <= ShortToken)
        {
            return true;
        }

        bool isTagOrReference = Rest is [(byte)'<', not ((byte)'!' or (byte)'?'), ..] or [(byte)'&', ..];
        return !isTagOrReference || TagBoundary.For(Mark.Offset).IsWorthScanning(Source, Position);
    }

    /// <summary>Discards the text that has been consumed, to make room for more.</summary>
    public void Slide() => Switch(Source, Position - input.MakeRoom(Position));

    public void Switch(SourceText source, int position)
    {
        Source = source;
        Bytes = source.Bytes;
        Position = position;
        TokenStart = position;
    }

    /// <inheritdoc cref="SourceText.Describe"/>
    public string Describe(int at) => Source.Describe(at);

    public string Quote(int start, int length) => Display.Quote(Source.StringAt(start, length));

    /// <summary>The code for a fault at a position, which at the end of the text is that the text ends too soon.</summary>
    public XmlParseErrorCode CodeAt(int at, XmlParseErrorCode code) => at == End ? Source.EndCode : code;

    /// <summary>Like <see cref="CodeAt"/>, with a hint in the cause as well.</summary>
    public Fault FaultAt(int at, XmlParseErrorCode code, string cause, string? wayOut = null) =>
        new Fault(CodeAt(at, code), cause).WithNote(at == End ? "The file may be truncated." : wayOut);

    public XmlParseException Error(int at, Fault fault) => reporter.Error(Source, at, fault);

    /// <inheritdoc cref="Reporter.Limit"/>
    public XmlParseException Limit(int at, XmlParseErrorCode code, string what, string option) =>
        reporter.Limit(Source, at, code, what, option);

    /// <inheritdoc cref="Reporter.Mend"/>
    public void Mend(int at, Fault fault, string repair) => reporter.Mend(Source, at, fault, repair);

    public void RequireTokenLength(long length) => reporter.RequireTokenLength(length, Source, Position);
}
