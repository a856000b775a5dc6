using System.Text;
using W3cDom.Syntax;

namespace W3cDom.Writing;

/// <summary>What the options and a document's declaration come to: the encoding, the version, and the declaration to write.</summary>
internal sealed class OutputFormat
{
    private const int Utf8 = 65001;
    private const int Utf16 = 1200;
    private const int Utf16BigEndian = 1201;
    private const int Utf32 = 12000;
    private const int Utf32BigEndian = 12001;
    private const int Ascii = 20127;

    private readonly Encoding wanted;

    /// <summary>Settles the format.</summary>
    /// <param name="declared">The declaration that was asked for, if any.</param>
    /// <param name="toBytes">False for a string, which has no encoding unless the options name one.</param>
    /// <param name="kept">The encoding of a file whose formatting is kept. It stays, even if other parsers do not know it.</param>
    public OutputFormat(SerializeOptions? options, XmlDecl? declared, bool toBytes, Encoding? kept = null)
    {
        if (options?.Conflict is { } conflict)
        {
            throw new ArgumentException(conflict, nameof(options));
        }

        Options = options is { Canonical: true } ? WithCanonicalLayout(options) : options ?? SerializeOptions.Default;
        declared = Options.OmitDeclaration ? null : declared;
        Encoding? declaredEncoding = declared?.Encoding is { } name ? EncodingNames.Find(name) : null;

        Encoding? given = Options.Encoding is null ? null : EncodingNames.Resolve(Options.Encoding, declared?.Encoding);
        wanted = given ?? (toBytes ? declaredEncoding : null) ?? Encoding.UTF8;
        Encoding = wanted is CharsetEncoding { Charset.IsPortable: false } && !ReferenceEquals(wanted, kept)
            ? StandInFor(wanted, isGiven: given is not null)
            : wanted;
        bool wide = Encoding.CodePage is Utf16 or Utf16BigEndian or Utf32 or Utf32BigEndian;
        Repertoire = wide || IsUtf8 ? null : new Repertoire(Encoding);
        HasByteOrderMark = toBytes && Repertoire is null && (Options.ByteOrderMark ?? wide);
        if (Repertoire is not null && (!Repertoire.HasAscii || EncodingNames.Find(EncodingName)?.CodePage != Encoding.CodePage))
        {
            throw Unreadable(EncodingName);
        }

        bool recognizable = (!toBytes && Options.OmitDeclaration) || IsUtf8 || HasByteOrderMark || Encoding.CodePage == Ascii;
        if (!recognizable && Options.OmitDeclaration)
        {
            throw XmlWriteException.For(
                XmlWriteErrorCode.DeclarationNeeded,
                $"{EncodingName} without an XML declaration",
                "a parser would take it for UTF-8",
                advice: "Turn OmitDeclaration off, or choose UTF-8.");
        }

        bool declaredIsTrue = (!toBytes && Options.Encoding is null)
            || (declared?.Encoding is { } label ? IsNamedBy(label, declaredEncoding) && (!wide || HasByteOrderMark) : IsUtf8);
        Declaration = declaredIsTrue || (declared is null && recognizable)
            ? declared
            : (declared ?? new XmlDecl()) with { Encoding = EncodingName };
        IsXml11 = Declaration is { IsXml11: true };
        ToBytes = toBytes;

        // Parsers disagree on which byte is the line feed of IBM1047, but all read a carriage return as one.
        NewLine = toBytes && Repertoire?.IsAgreed('\n') == false ? "\r" : Options.NewLine;
    }

    public SerializeOptions Options { get; }

    public Encoding Encoding { get; }

    /// <summary>Null when the encoding has all of Unicode.</summary>
    public Repertoire? Repertoire { get; }

    public XmlDecl? Declaration { get; }

    public bool HasByteOrderMark { get; }

    /// <summary>Follows the declaration, unless set for a piece of a document that has none of its own.</summary>
    public bool IsXml11 { get; init; }

    public bool ToBytes { get; }

    public string NewLine { get; }

    /// <summary>
    /// Whether the declaration needs apostrophes: it is read as IBM037, and Turkish EBCDIC has its quotation mark elsewhere.
    /// </summary>
    public bool DeclaresWithApostrophes => ToBytes && Encoding.CodePage is 1026 or 20905;

    public bool IsUtf8 => Encoding.CodePage == Utf8;

    public string EncodingName => Encoding.CodePage switch
    {
        Utf8 => "UTF-8",
        Utf16 or Utf16BigEndian when Options.ByteOrderMark ?? true => "UTF-16",
        Utf32 or Utf32BigEndian when Options.ByteOrderMark ?? true => "UTF-32",
        Utf16 => "UTF-16LE",
        Utf32 => "UTF-32LE",
        _ => EncodingNames.Of(Encoding),
    };

    /// <summary>The encoding, for a message about a character that it lacks.</summary>
    public string EncodingDescription => ReferenceEquals(Encoding, wanted)
        ? EncodingName
        : $"{EncodingName}, the part of {wanted.WebName} that other parsers can read,";

    // A declaration can give way to UTF-8. A caller who names the encoding must get bytes that are right in it.
    private static Encoding StandInFor(Encoding unknown, bool isGiven) =>
        !isGiven ? Encoding.UTF8
        : Repertoire.ExtendsAscii(unknown) ? EncodingNames.Resolve(Encoding.ASCII, null)
        : throw Unreadable(unknown.WebName);

    private static XmlWriteException Unreadable(string name) => XmlWriteException.For(
        XmlWriteErrorCode.UnreadableEncoding,
        $"XML in {name}",
        "a parser could not read that encoding back. Choose another, such as UTF-8");

    private static SerializeOptions WithCanonicalLayout(SerializeOptions options) => new()
    {
        Canonical = true,
        Exclusive = options.Exclusive,
        InclusivePrefixes = options.InclusivePrefixes,
        OmitComments = options.OmitComments,
        OmitDeclaration = true,
        EmptyTags = EmptyTagStyle.StartAndEnd,
        Logger = options.Logger,
    };

    // A spelling that only this library understands is not kept.
    private bool IsNamedBy(string label, Encoding? labelled) =>
        Encoding is CharsetEncoding legacy ? legacy.Charset.IsKnownAs(label) : labelled?.CodePage == Encoding.CodePage;
}
