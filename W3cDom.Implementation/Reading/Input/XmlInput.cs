using System.Buffers;
using System.Text;
using W3cDom.Dtd;
using W3cDom.Syntax;

namespace W3cDom.Reading;

/// <summary>
/// The way from raw bytes to a <see cref="SourceText"/>: find the encoding, transcode if it is not UTF-8, and clean.
/// It does no I/O. Its owner puts bytes into <see cref="Space"/>, so the same code serves spans, streams and async streams.
/// </summary>
internal sealed class XmlInput : IDisposable
{
    private const int RawSize = 1 << 15;
    private const int WindowSize = 1 << 17;

    private readonly Reporter reporter;
    private readonly Encoding? givenEncoding;
    private readonly byte[] raw = ArrayPool<byte>.Shared.Rent(RawSize);
    private readonly byte[] pooledWindow = ArrayPool<byte>.Shared.Rent(WindowSize);
    private int rawStart;
    private int rawEnd;
    private bool rawIsFinal;
    private Transcoder? transcoder;
    private int convertedStart;
    private int convertedEnd;
    private bool transcoderIsFlushed;
    private bool watchForUtf8;
    private TextCleaner cleaner;

    // Where a NUL was last dropped, so that a run of them is one repair.
    private long lastDropped = -1;

    /// <param name="reporter">Takes the faults.</param>
    /// <param name="kind">Where the bytes come from.</param>
    /// <param name="givenEncoding">The encoding, if it is known from outside.</param>
    /// <param name="systemId">The URI of an external entity.</param>
    public XmlInput(Reporter reporter, InputKind kind, Encoding? givenEncoding = null, string? systemId = null)
    {
        this.reporter = reporter;
        Kind = kind;
        this.givenEncoding = givenEncoding;
        pooledWindow[0] = 0;
        Text = new SourceText(pooledWindow, 0, new Place(1, 1, systemId));
    }

    public InputKind Kind { get; }

    public SourceText Text { get; }

    /// <summary>How many raw bytes have been taken.</summary>
    public long BytesRead { get; private set; }

    /// <summary>Whether there are no bytes because their stream had been read to its end before.</summary>
    public bool StreamWasAtEnd { get; set; }

    /// <summary>What the first bytes said. Null until enough of them have come.</summary>
    public InputHead? Head { get; private set; }

    /// <summary>Whether the rules of XML 1.1 apply. A document's declaration sets this; an entity follows its document.</summary>
    public bool IsXml11 { get; set; }

    /// <summary>Whether <see cref="Text"/> has all that there is.</summary>
    public bool IsFinal { get; private set; }

    /// <summary>Whether the text has stopped at something illegal. The next <see cref="Advance"/> throws, or mends it.</summary>
    public bool IsAtFault { get; private set; }

    /// <summary>Whether <see cref="MakeRoom"/> must be called before the next <see cref="Advance"/>.</summary>
    public bool IsFull => Text.Bytes.Length - Text.End < RawSize + EntityText.Padding;

    /// <summary>Where the next raw bytes go.</summary>
    public Memory<byte> Space
    {
        get
        {
            raw.AsSpan(rawStart..rawEnd).CopyTo(raw);
            (rawStart, rawEnd) = (0, rawEnd - rawStart);
            return raw.AsMemory(rawEnd..RawSize);
        }
    }

    private bool IsAscii => Head!.Encoding.CodePage == Encoding.ASCII.CodePage;

    private ReadOnlySpan<byte> Raw => raw.AsSpan(rawStart..rawEnd);

    private ReadOnlySpan<byte> Utf8 => transcoder is null ? Raw : transcoder.Output.AsSpan(convertedStart..convertedEnd);

    /// <summary>Takes the bytes that were put into <see cref="Space"/>. None means the end.</summary>
    public void Commit(int count)
    {
        BytesRead += count;
        rawEnd += count;
        rawIsFinal = count == 0;
    }

    /// <summary>Takes the declaration of the next document in a sequence.</summary>
    public void Redeclare(XmlDecl? declaration) => Head = Head! with { Declaration = declaration };

    /// <summary>Adds to the text, or finds its end or a fault. False if that takes more raw bytes.</summary>
    public bool Advance()
    {
        if (Head is null && !TryReadHead())
        {
            return false;
        }

        if (IsAtFault)
        {
            MendFault();
            return true;
        }

        if (transcoder is not null && Utf8.IsEmpty && !TryTranscode())
        {
            return false;
        }

        (int read, int written) = cleaner.Copy(Utf8, Text.Bytes.AsSpan(Text.End));
        Consume(read);
        Extend(written);
        bool noMore = rawIsFinal && (transcoder is null || transcoderIsFlushed);
        IsFinal = noMore && Utf8.IsEmpty;
        IsAtFault = !Utf8.IsEmpty && (noMore || Rune.DecodeFromUtf8(Utf8, out _, out _) != OperationStatus.NeedMoreData);
        return read > 0 || IsFinal || IsAtFault || transcoder is not null;
    }

    /// <summary>Discards the text before a position, or grows, and returns by how much positions have moved down.</summary>
    public int MakeRoom(int keepFrom)
    {
        // Leaving as much free as is kept makes the copying linear, however long one token is.
        long needed = (2L * (Text.End - keepFrom + SourceText.ExcerptReach + 4)) + RawSize + EntityText.Padding;
        byte[] destination = needed <= pooledWindow.Length ? pooledWindow
            : needed <= Text.Bytes.Length ? Text.Bytes
            : GC.AllocateUninitializedArray<byte>((int)Math.Min(needed + RawSize, Array.MaxLength));
        return Text.DiscardBefore(keepFrom, destination);
    }

    public void Dispose()
    {
        ArrayPool<byte>.Shared.Return(raw);
        ArrayPool<byte>.Shared.Return(pooledWindow);
        transcoder?.Dispose();
    }

    private bool TryReadHead()
    {
        Head = InputHead.Read(Raw, rawIsFinal, Kind, givenEncoding, reporter, Text.Locate(0).SystemId);
        if (Head is null)
        {
            return false;
        }

        rawStart += Head.MarkLength;
        IsXml11 |= Kind != InputKind.Entity && Head.Declaration?.IsXml11 == true;
        cleaner = new TextCleaner(IsXml11);
        transcoder = Head.Encoding.CodePage == Encoding.UTF8.CodePage ? null : new Transcoder(Head.Encoding);
        watchForUtf8 = Head.Encoding.CodePage is 1252 or 28591 or 28605 || (reporter.Recovers && IsAscii);
        return true;
    }

    private bool TryTranscode()
    {
        // Any bytes are legal Latin-1, so UTF-8 under that label reads without a fault. Its first letter beyond ASCII gives it away.
        ReadOnlySpan<byte> input = Raw;
        if (watchForUtf8 && input.IndexOfAnyInRange((byte)0x80, byte.MaxValue) is >= 0 and int first)
        {
            if (first == 0 && IsAscii)
            {
                GoOnInUtf8();
                return true;
            }

            input = first > 0 ? input[..first] : TryCheckForUtf8() ? input : [];
        }

        if (input.IsEmpty && !rawIsFinal)
        {
            return false;
        }

        (int read, convertedEnd) = transcoder!.Convert(input, rawIsFinal && input.Length == Raw.Length);
        convertedStart = 0;
        rawStart += read;
        transcoderIsFlushed = rawIsFinal && Raw.IsEmpty;
        return true;
    }

    private bool TryCheckForUtf8()
    {
        OperationStatus status = Rune.DecodeFromUtf8(Raw, out Rune rune, out _);
        if (status == OperationStatus.Done)
        {
            string cause = $"the input is read as {Head!.EncodingName}, but these bytes look like {Display.Character(rune.Value)} "
                + "in UTF-8. If the text is garbled, declare encoding=\"UTF-8\".";
            reporter.Warn(Text, Text.End, new Fault(XmlParseErrorCode.EncodingMismatch, cause));
        }

        watchForUtf8 = status == OperationStatus.NeedMoreData && !rawIsFinal;
        return !watchForUtf8;
    }

    // ASCII is a part of UTF-8, so all that has been read stays right.
    private void GoOnInUtf8()
    {
        string cause = $"the byte 0x{Raw[0]:X2} is not {Head!.EncodingName}. Declare the encoding that the file is in.";
        reporter.Mend(Text, Text.End, new Fault(XmlParseErrorCode.InvalidBytes, cause), "The rest was read as UTF-8.");
        transcoder!.Dispose();
        transcoder = null;
        Head = Head with { Encoding = Encoding.UTF8 };
        DeclareUtf8();
    }

    private void DeclareUtf8()
    {
        if (Head is { Declaration: { Encoding: not null } declaration })
        {
            Head = Head with { Declaration = declaration with { Encoding = "UTF-8" } };
        }
    }

    private void MendFault()
    {
        var fault = InputFault.At(Utf8, Head!, IsXml11, Kind);
        bool continuesRun = fault.Replacement is null && Text.Origin + Text.End == lastDropped;
        if (!continuesRun)
        {
            reporter.Mend(Text, Text.End, fault.Fault, fault.Repair);
        }

        // U+FFFD may land in a name or a comment, where a legacy encoding could not save it.
        if (fault.Replacement == Rune.ReplacementChar && !Head!.IsUnicode)
        {
            DeclareUtf8();
        }

        Consume(fault.Length);
        Extend(fault.Replacement?.EncodeToUtf8(Text.Bytes.AsSpan(Text.End)) ?? 0);
        lastDropped = fault.Replacement is null ? Text.Origin + Text.End : -1;
        cleaner.Interrupt();
        IsAtFault = false;
    }

    private void Consume(int count) => (transcoder is null ? ref rawStart : ref convertedStart) += count;

    private void Extend(int count) => Text.Bytes[Text.End += count] = 0;
}
