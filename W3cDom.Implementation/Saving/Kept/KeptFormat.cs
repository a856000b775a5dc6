using W3cDom.Dtd;
using W3cDom.Loading;
using W3cDom.Tree;
using W3cDom.Writing;

namespace W3cDom.Saving;

/// <summary>
/// What the options of a save, and what has become of the declaration and the doctype, leave true of a document's source.
/// </summary>
internal sealed class KeptFormat
{
    private readonly DocumentImpl document;
    private readonly SourceFile source;
    private readonly bool keepsVersion;
    private readonly bool keepsDtd;

    public KeptFormat(DocumentImpl document, SourceFile source, SerializeOptions options, bool toBytes)
    {
        (this.document, this.source, Options) = (document, source, options);
        bool keepsLabel = document.Declaration?.Encoding == source.Declaration?.Encoding && !options.OmitDeclaration;
        bool choosesNoEncoding = toBytes && !source.WasString && keepsLabel && options.Encoding is null;
        SerializeOptions plain = options with
        {
            NewLine = options.ChosenNewLine ?? source.NewLine,
            Encoding = choosesNoEncoding ? source.Encoding : options.Encoding,
            EmptyTags = EmptyTagStyle.StartAndEnd,
        };

        Plain = new OutputFormat(plain, document.Declaration, toBytes, source.Encoding);
        KeepsEncoding = Plain.Repertoire is null
            ? Plain.Encoding.CodePage == source.Encoding.CodePage
            : ReferenceEquals(Plain.Encoding, source.Encoding);
        if (KeepsEncoding && options.ByteOrderMark is null)
        {
            Plain = new OutputFormat(plain with { ByteOrderMark = source.MarkLength > 0 }, document.Declaration, toBytes, source.Encoding);
        }

        // A file that was read in an encoding given from outside keeps its declaration, or its lack of one, along with that encoding.
        bool isLeftAlone = choosesNoEncoding && options.ByteOrderMark is null;
        KeepsDeclaration = source.Declaration == (isLeftAlone ? document.Declaration : Plain.Declaration);
        keepsVersion = Plain.IsXml11 == source.IsXml11;

        bool keepsDoctype = document.Doctype is NodeImpl doctype ? doctype.Has(NodeFlags.FromSource) : !source.HasDoctype;
        bool keepsStandalone = KeepsDeclaration || Plain.Declaration?.Standalone != true || source.Declaration?.Standalone == true;
        keepsDtd = keepsDoctype && keepsStandalone;

        bool keepsCharacters = keepsVersion && (KeepsEncoding || Plain.Repertoire is null);
        CanCopyContent = source.IsFaithful && keepsDtd && keepsCharacters && options.ChosenEmptyTags is null;
        CanUseSpans = keepsCharacters || !source.IsXml11 || !HasLineEndsOfXml11(source.Text);
    }

    /// <summary>What the caller gave.</summary>
    public SerializeOptions Options { get; }

    /// <summary>The format for the writer, which spells all that is new.</summary>
    public OutputFormat Plain { get; }

    public bool KeepsEncoding { get; }

    public bool KeepsDeclaration { get; }

    /// <summary>Whether content that has not been edited still means what it did, under the same namespaces.</summary>
    public bool CanCopyContent { get; }

    /// <summary>False if even the whitespace inside the old tags cannot be written any more.</summary>
    public bool CanUseSpans { get; }

    public bool ReplacesEntities => document.ExpandsReferences;

    /// <summary>Whether a save with these options uses the source at all.</summary>
    public static bool Applies(SerializeOptions? options) => options is null or { Canonical: false, Indent: null };

    /// <summary>Whether the source is what is to be saved, byte for byte.</summary>
    public static bool IsUnchanged(DocumentImpl document, SourceFile source, SerializeOptions? options) =>
        source.IsFaithful && document.Has(NodeFlags.AsRead) && document.Declaration == source.Declaration
        && document.Doctype?.InternalSubset == source.Dtd?.InternalSubset
        && options is null or { Encoding: null, ByteOrderMark: null, OmitDeclaration: false, ChosenNewLine: null, ChosenEmptyTags: null };

    /// <summary>Reads old spellings, as far as they can be used.</summary>
    public Meaning OldMeaning() => new(source.IsXml11, ReplacedEntity, IsUsable);

    /// <summary>Reads what the writer gives.</summary>
    public Meaning PlainMeaning() => new(Plain.IsXml11, _ => null, _ => true);

    private static bool HasLineEndsOfXml11(ReadOnlySpan<byte> text) => text.IndexOf("\u0085"u8) >= 0 || text.IndexOf("\u2028"u8) >= 0;

    // An entity that was added later has not been checked for loops, and is not what the old reference stood for.
    private EntityDecl? ReplacedEntity(string name) => keepsDtd && keepsVersion ? source.Dtd?.FindEntity(name) : null;

    private bool IsUsable(int character) =>
        (keepsVersion || character < 0x7F) && (KeepsEncoding || character < ' ' || Plain.Repertoire?.IsAgreed(character) != false);
}
