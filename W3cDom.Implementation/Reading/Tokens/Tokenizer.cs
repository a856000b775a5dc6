using System.Runtime.CompilerServices;
using W3cDom.Dtd;
using W3cDom.Syntax;
using static W3cDom.XmlParseErrorCode;

namespace W3cDom.Reading;

/// <summary>
/// The one XML tokenizer, under both the tree builder and the pull reader. It checks well-formedness, resolves namespaces,
/// expands entities and applies the DTD. This part has the current token and the choice of the next step; each of the other
/// parts scans one construct.
/// <para>
/// A step that runs into the end of the buffer returns <see cref="TokenKind.Starved"/> without consuming anything, and is made
/// again after a fill. Text is the exception: it is gathered piece by piece. The commonest shapes of tag and text have a short
/// cut that only ever accepts; whatever it does not recognize goes the general way, where all the errors are.
/// </para>
/// </summary>
internal sealed partial class Tokenizer : IDisposable
{
    /// <summary>The longest token, in bytes. A longer value could not be made into a string.</summary>
    public const int MaxTokenLength = 1_000_000_000;

    private readonly ParseOptions options;
    private readonly XmlInput input;
    private readonly SymbolTable symbols;
    private readonly ByteBuffer scratch = new();
    private readonly bool isFragment;
    private readonly bool isString;
    private readonly Validator? validator;
    private Phase phase;

    // The text being scanned: the input, or the innermost open entity. "bytes" is always source.Bytes.
    private SourceText source;
    private byte[] bytes;
    private int position;
    private int tokenStart;

    private Symbol? markupName;
    private int valueStart;
    private int valueLength;
    private bool valueInScratch;

    public Tokenizer(ParseOptions options, InputKind kind, ExpansionBudget? budget = null)
    {
        this.options = options;
        Reporter = new Reporter(options);
        input = new XmlInput(Reporter, kind, options.Encoding);
        symbols = new SymbolTable(options, Reporter);
        Budget = budget ?? new ExpansionBudget(options);
        source = input.Text;
        bytes = source.Bytes;
        isFragment = kind == InputKind.Fragment;
        isString = kind == InputKind.String;
        textIsPlain = options is { Recover: false, Validate: false, Coalescing: false, IgnoreComments: false, IgnoreElementContentWhitespace: false, Whitespace: WhitespaceMode.Keep };
        validator = options.Validate ? new Validator(Reporter, options.NamespaceAware) : null;
        levelLimit = Math.Min(open.Length, options.MaxDepth);
        attributeLimit = Math.Min(attributes.Length, options.MaxAttributes);
    }

    private enum Phase
    {
        Start,
        Prolog,
        Content,

        /// <summary>Text is being gathered in the scratch buffer.</summary>
        Text,

        /// <summary>An element has ended, and its scope is left on the next step, so that its end tag can still be resolved.</summary>
        LeavingElement,
        Epilog,
        Done,
    }

    public ParseOptions Options => options;

    public Reporter Reporter { get; }

    public ExpansionBudget Budget { get; }

    public NamespaceBindings Namespaces { get; } = new();

    public InputHead? Head => input.Head;

    public Declarations? Declarations { get; private set; }

    /// <summary>The target of a processing instruction, or the name of an entity.</summary>
    public NodeName MarkupName => markupName!.AsLevel1;

    /// <summary>The value of a text, CDATA section, comment or processing instruction. It lasts until the next step.</summary>
    public ReadOnlySpan<byte> Value => ValueOnwards[..valueLength];

    /// <summary><see cref="Value"/> and whatever follows it in its buffer, for those who copy it by whole vectors.</summary>
    public ReadOnlySpan<byte> ValueOnwards
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (valueInScratch ? scratch.Bytes : bytes).AsSpan(valueStart);
    }

    public int ValueLength => valueLength;

    // Most documents have no references at all, so these are made when the first one comes.
    private EntityExpander Entities => field ??= new EntityExpander(options, Reporter, symbols, input.Text, Budget)
    {
        IsStandalone = input.Head?.Declaration?.Standalone == true,
        IsXml11 = input.IsXml11,
    };

    private bool TracksPlaces => IsStreaming || options.KeepPositions;

    /// <summary>Whether the end of the bytes is only the end of what has been read so far.</summary>
    private bool MoreMayCome => source == input.Text && !input.IsFinal;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TokenKind Next()
    {
        TokenKind kind = phase == Phase.Content ? ReadContent() : TokenKind.None;
        return kind != TokenKind.None ? kind : NextInGeneral();
    }

    /// <summary>Where the current token starts.</summary>
    public Place Locate(TokenKind kind) => (kind == TokenKind.StartEntity || (kind == TokenKind.Text && valueInScratch)) && gatheredFrom is { } start ? start : source.Locate(tokenStart);

    public Place Locate(in AttributeToken attribute) => source.Locate(attribute.Position);

    public XmlParseException Error(Fault fault) => Reporter.Error(source, position, fault);

    public static void RequireTokenLength(long length, Reporter reporter, SourceText source, int position)
    {
        if (length > MaxTokenLength)
        {
            throw reporter.Error(source, position, new Fault(TokenLengthLimit, $"one text, tag or comment is longer than {Display.Number(MaxTokenLength)} bytes, which is more than a string can hold. Split it, or look for a missing end."));
        }
    }

    public void Dispose() => input.Dispose();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TokenKind ReadContent()
    {
        int start = tokenStart = position;
        if (Scan.At(bytes, start) != '<')
        {
            return ReadText(start);
        }

        byte second = Scan.At(bytes, start + 1);
        return second == '/' ? ReadEndTag(start + 2) : second is (byte)'!' or (byte)'?' ? ReadMarkupInContent() : ReadStartTag(start + 1);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private TokenKind NextInGeneral()
    {
        TokenKind kind;
        do
        {
            kind = phase switch
            {
                Phase.Content => ReadContent(),
                Phase.Text => GatherText(),
                Phase.LeavingElement => LeaveElement(),
                Phase.Start => ReadDeclaration(),
                Phase.Prolog or Phase.Epilog => ReadOutsideRoot(),
                _ => TokenKind.End,
            };
        }
        while (kind == TokenKind.None);
        return kind;
    }

    private bool IsCutOffAt(int at) => at >= source.End && MoreMayCome;

    private ReadOnlySpan<byte> From(int at) => bytes.AsSpan(at..source.End);

    private void SetValue(int start, int length, bool inScratch) => (valueStart, valueLength, valueInScratch) = (start, length, inScratch);

    private void Mend(int at, Fault fault, string repair) => Reporter.Mend(source, at, fault, repair);

    private void Mend(int at, XmlParseErrorCode code, string cause, string repair) => Mend(at, new Fault(code, cause), repair);

    private XmlParseErrorCode CodeAt(int at, XmlParseErrorCode code) => at == source.End ? source.EndCode : code;

    /// <summary>The validator, if there is one, with its errors placed at a position.</summary>
    private Validator? ValidatorAt(int at)
    {
        if (validator is not null)
        {
            Reporter.Focus(source, at);
        }

        return validator;
    }
}
