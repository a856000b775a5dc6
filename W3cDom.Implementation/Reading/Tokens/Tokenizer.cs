using System.Runtime.CompilerServices;
using W3cDom.Dtd;
using W3cDom.Syntax;

namespace W3cDom.Reading;

/// <summary>
/// The one XML tokenizer, under both the tree builder and the pull reader. It knows which phase of the document it is in, and
/// hands each construct to the part that scans it. The parts own their state, and none of them knows the tokenizer.
/// <para>
/// A step that runs into the end of the window returns <see cref="TokenKind.Starved"/> without consuming anything, and is made
/// again after a fill (see <see cref="Filling"/>). Text is the exception: it is gathered piece by piece.
/// </para>
/// </summary>
internal sealed class Tokenizer : IDisposable
{
    // A streaming reader forgets its names when they take more than this, so that its memory does not follow the document.
    private const long NameMemory = 8 << 20;

    private readonly TextWindow window;
    private readonly TokenValue value = new();
    private readonly SymbolTable symbols;
    private readonly OpenElements open;
    private readonly AttributeList attributes;
    private readonly StartTagScanner startTags;
    private readonly NamespaceResolver resolver;
    private readonly EntityExpander expander;
    private readonly Prolog prolog;
    private readonly bool isStreaming;

    // These exist only if an option asks for them.
    private readonly Validation? validation;
    private readonly WhitespaceFilter? whitespace;

    // These are made when they are first needed, as many a document has no reference at all.
    private EntityStack? entities;
    private TextGatherer? gatherer;

    private ShortCuts shortCuts;
    private Phase phase;

    /// <param name="isStreaming">Whether the names may be forgotten between tokens. A tree keeps them all anyway.</param>
    public Tokenizer(ParseOptions options, InputKind kind, ExpansionBudget? budget = null, bool isStreaming = false)
        : this(WindowFor(options, kind), budget, isStreaming, followsDocument: false)
    {
    }

    private Tokenizer(TextWindow window, ExpansionBudget? budget, bool isStreaming, bool followsDocument)
    {
        this.window = window;
        this.isStreaming = isStreaming;
        Reporter = window.Reporter;
        Input = window.Input;
        ParseOptions options = Reporter.Options;
        Options = options;
        symbols = new SymbolTable(options, Reporter);
        expander = new EntityExpander(options, Reporter, symbols, Input, budget);
        open = new OpenElements(window, options.MaxDepth);
        attributes = new AttributeList(window, value.Scratch, options.MaxAttributes);
        validation = options.Validate ? new Validation(window, options.NamespaceAware) : null;
        whitespace = WhitespaceFilter.For(options, open);
        resolver = new NamespaceResolver(window, symbols, attributes, options.NamespaceAware);
        startTags = new StartTagScanner(window, symbols, open, attributes, resolver.Bindings);
        prolog = new Prolog(window, value, expander, isSequence: isStreaming && options.MultipleRoots, followsDocument);
        shortCuts = new ShortCuts(value, open, TextGatherer.IsPlain(options));
    }

    private enum Phase
    {
        Start,
        OutsideRoot,
        Content,

        /// <summary>Text is being gathered.</summary>
        Text,

        /// <summary>An element has ended, and its scope is left on the next step, so that its end tag can still be resolved.</summary>
        LeavingElement,
        Done,
    }

    public ParseOptions Options { get; }

    public Reporter Reporter { get; }

    public XmlInput Input { get; }

    /// <summary>Whether external entities have to be awaited, in <see cref="Filling.FillAsync"/>, rather than read on the spot.</summary>
    public bool IsAsync { get; set; }

    /// <inheritdoc cref="Prolog.HasNextDocument"/>
    public bool HasNextDocument => prolog.HasNextDocument;

    /// <summary>The loader, if the last step starved for an external entity rather than for input.</summary>
    public ExternalLoader? PendingLoader => Options.Resolver is not null && expander.Loader.IsPending ? expander.Loader : null;

    public Declarations? Declarations { get; private set; }

    public NamespaceBindings Namespaces => resolver.Bindings;

    /// <inheritdoc cref="NamespaceRepairs.DroppedDefaults"/>
    public Dictionary<string, HashSet<string>>? DroppedDefaults => resolver.DroppedDefaults;

    /// <inheritdoc cref="TextWindow.Offset"/>
    public long Offset => window.Offset;

    /// <summary>The value of the current text, CDATA section, comment or processing instruction.</summary>
    public TokenValue Value => value;

    /// <summary>The attributes of the current start tag.</summary>
    public AttributeList Attributes => attributes;

    /// <inheritdoc cref="TokenValue.Name"/>
    public NodeName MarkupName => value.Name!.AsLevel1;

    /// <summary>The name in the current start tag.</summary>
    public NodeName StartName => open.Current.AsElement!;

    /// <summary>The name in the current end tag. The symbol may have had another namespace since the start tag.</summary>
    public NodeName EndName => resolver.NameElement(open.Current);

    /// <inheritdoc cref="OpenElements.IsEmptyElement"/>
    public bool IsEmptyElement => open.IsEmptyElement;

    /// <inheritdoc cref="OpenElements.Depth"/>
    public int Depth => open.Depth;

    /// <inheritdoc cref="OpenElements.Level"/>
    public int Level => open.Level;

    /// <inheritdoc cref="EntityStack.ReferenceDepth"/>
    public int ReferenceDepth => entities?.ReferenceDepth ?? 0;

    // These three have no state of their own. They are structs, and cost nothing to make.
    private AttributeCompleter Completer => new(window, symbols, attributes, expander, validation);

    private EndTagScanner EndTags => new(window, symbols, open);

    private MarkupScanner Markup => new(window, value, symbols, validation);

    private EntityStack Entities => entities ??= new EntityStack(window, open, expander);

    private TextGatherer Gatherer => gatherer ??=
        new TextGatherer(window, value, symbols, open, Entities, validation, whitespace) { TracksPlaces = TracksPlaces };

    private bool TracksPlaces => isStreaming || Options.KeepPositions;

    /// <summary>A tokenizer that takes over the input, with no DTD and no IDs. The limits on expansion hold for all together.</summary>
    public Tokenizer ForNextDocument() => new(window, expander.Budget, isStreaming, followsDocument: true) { IsAsync = IsAsync };

    /// <summary>Starts on element content instead of a document, as if these declarations and namespaces stood around it.</summary>
    public void BeginFragment(Declarations? declarations, bool xml11, IEnumerable<KeyValuePair<string, string>> inScope)
    {
        Input.IsXml11 = xml11;
        expander.Declarations = declarations;
        Use(declarations);
        resolver.Inherit(inScope);
        phase = Phase.Content;
        FollowScopes();
    }

    /// <summary>Makes an entity's text the content of an otherwise empty fragment.</summary>
    public void BeginEntity(EntityDecl entity)
    {
        while (WantsBytes())
        {
            Input.Commit(0);
        }

        resolver.AllowsUnboundPrefixes = true;
        Entities.Enter(entity, resumeAt: 0, keptName: null);
        FollowScopes();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TokenKind Next()
    {
        TokenKind kind = phase == Phase.Content ? ReadContent() : TokenKind.None;
        return kind != TokenKind.None ? kind : NextInGeneral();
    }

    /// <summary>Where the current token starts.</summary>
    public Place Locate(TokenKind kind)
    {
        bool wasGathered = kind == TokenKind.StartEntity || (kind == TokenKind.Text && value.InScratch);
        return wasGathered && gatherer?.Start is { } start ? start : window.Source.Locate(window.TokenStart);
    }

    public Place Locate(in AttributeToken attribute) => window.Source.Locate(attribute.Position);

    /// <summary>Where the current markup starts and ends in the document's text; both 0 if it stands in an entity.</summary>
    public (long Start, long End) OffsetsInDocument(TokenKind kind)
    {
        if (kind == TokenKind.StartEntity)
        {
            return entities!.EndOfOnlyReference is { } end ? (end - MarkupName.Utf8.Length - "&;".Length, end) : default;
        }

        return window.IsInEntity ? default : (Input.Text.Origin + window.TokenStart, Offset);
    }

    /// <inheritdoc cref="EntityStack.UriAt"/>
    public string? EntityUriAt(int level) => entities?.UriAt(level);

    public XmlParseException Error(Fault fault) => window.Error(window.Position, fault);

    /// <summary>Moves raw bytes into the window until the unfinished token is worth scanning again. True if that takes more.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public bool WantsBytes()
    {
        do
        {
            if (Input.IsFull)
            {
                MakeRoom();
            }

            if (!Input.Advance())
            {
                return true;
            }
        }
        while (!IsWorthScanning());
        return false;
    }

    public void Dispose() => Input.Dispose();

    private static TextWindow WindowFor(ParseOptions options, InputKind kind)
    {
        var reporter = new Reporter(options);
        return new TextWindow(new XmlInput(reporter, kind, options.Encoding), reporter);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private TokenKind NextInGeneral()
    {
        if (Options.Resolver is not null)
        {
            expander.Loader.IsAsync = IsAsync;
        }

        TokenKind kind;
        do
        {
            kind = phase switch
            {
                Phase.Start => ReadDeclaration(),
                Phase.OutsideRoot => ReadOutsideRoot(),
                Phase.Content => ReadContent(),
                Phase.Text => GatherText(),
                Phase.LeavingElement => LeaveElement(),
                _ => TokenKind.End,
            };
        }
        while (kind == TokenKind.None);
        return kind;
    }

    private TokenKind ReadDeclaration()
    {
        TokenKind kind = prolog.ReadDeclaration();
        phase = kind == TokenKind.Starved ? phase : Phase.OutsideRoot;
        return kind;
    }

    private TokenKind ReadOutsideRoot() => prolog.FindNext() switch
    {
        Construct.CutOff => TokenKind.Starved,
        Construct.Comment => Markup.ReadComment(),
        Construct.ProcessingInstruction => Markup.ReadProcessingInstruction(),
        Construct.Doctype => ReadDoctype(),
        Construct.StartTag when prolog.AllowsRoot => FinishStartTag(startTags.ReadInGeneral(window.Position + 1)),
        Construct.End => EndDocument(),
        var stray => prolog.ReadStray(stray),
    };

    private TokenKind ReadDoctype()
    {
        TokenKind kind = prolog.ReadDoctype(isInRoot: phase == Phase.Content);
        if (kind == TokenKind.Doctype)
        {
            Use(expander.Declarations);
            validation?.Use(expander.Declarations!, expander.IsStandalone);
        }

        return kind;
    }

    private void Use(Declarations? declarations)
    {
        Declarations = declarations;
        whitespace?.Declarations = declarations;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TokenKind ReadContent()
    {
        // The short cuts are handed the window and its bytes, so that these are loaded once for each token.
        TextWindow text = window;
        byte[] bytes = text.Bytes;
        int start = text.Position;
        text.TokenStart = start;
        if (Scan.At(bytes, start) != '<')
        {
            return shortCuts.TryReadText(text, bytes, start) ? TokenKind.Text : BeginText();
        }

        byte second = Scan.At(bytes, start + 1);
        if (second == '/')
        {
            return shortCuts.TryReadEndTag(text, bytes, start + 2) ? TokenKind.EndElement : ReadEndTag();
        }

        if (second is (byte)'!' or (byte)'?')
        {
            return ReadMarkup();
        }

        TagResult result = startTags.Read(text, bytes, start + 1);
        return result == TagResult.Done ? TokenKind.StartElement : FinishStartTag(result);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private TokenKind ReadMarkup() => Constructs.Classify(window) switch
    {
        Construct.CutOff => TokenKind.Starved,
        Construct.Comment when !Options.IgnoreComments => Markup.ReadComment(),
        Construct.CData when !Options.Coalescing => Markup.ReadCData(),
        Construct.ProcessingInstruction => Markup.ReadProcessingInstruction(),
        Construct.Doctype => ReadDoctype(),
        _ => BeginText(),
    };

    [MethodImpl(MethodImplOptions.NoInlining)]
    private TokenKind BeginText()
    {
        Gatherer.Begin();
        phase = Phase.Text;
        return TokenKind.None;
    }

    private TokenKind GatherText()
    {
        TokenKind kind = Gatherer.Gather();
        phase = kind == TokenKind.Starved ? Phase.Text : Phase.Content;
        FollowScopes();
        if (kind != TokenKind.End)
        {
            return kind;
        }

        if (open.Depth == open.Floor)
        {
            return EndDocument();
        }

        EndTags.MendMissing();
        return CloseElement();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private TokenKind FinishStartTag(TagResult result)
    {
        if (result is TagResult.CutOff or TagResult.Text)
        {
            return result == TagResult.CutOff ? TokenKind.Starved : BeginText();
        }

        Symbol element = open.Current;
        ElementDecl? declaration = Declarations?.FindElement(element.Text);
        validation?.AtToken().StartElement(element.Text);
        bool dtdMatters = Completer.Complete(element, declaration);
        bool nameIsSound = resolver.Resolve(element, open.Level, declaration);
        element.ElementIsPlainUntil = nameIsSound && !dtdMatters ? Namespaces.Epoch : 0;
        whitespace?.Enter(attributes);
        if (open.IsEmptyElement)
        {
            validation?.AtToken().EndElement();
        }

        FollowScopes();
        phase = open.IsEmptyElement ? Phase.LeavingElement : Phase.Content;
        return TokenKind.StartElement;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private TokenKind ReadEndTag() => EndTags.Read() switch
    {
        TagResult.Scanned => CloseElement(),
        TagResult.CutOff => TokenKind.Starved,
        TagResult.Text => BeginText(),
        _ => TokenKind.None,
    };

    private TokenKind CloseElement()
    {
        validation?.AtToken().EndElement();
        open.Pop();
        phase = Phase.LeavingElement;
        return TokenKind.EndElement;
    }

    private TokenKind LeaveElement()
    {
        Namespaces.Leave(open.Depth);
        whitespace?.Leave();
        FollowScopes();
        prolog.IsAfterRoot = open.IsOutsideRoot;
        phase = open.IsOutsideRoot ? Phase.OutsideRoot : Phase.Content;
        return TokenKind.None;
    }

    private TokenKind EndDocument()
    {
        phase = Phase.Done;
        validation?.EndDocument();
        Reporter.ThrowIfInvalid();
        return TokenKind.End;
    }

    private void FollowScopes() =>
        shortCuts.FollowScopes(Namespaces, everyEndMatters: validation is not null || whitespace is { HasScopes: true });

    private bool IsWorthScanning() => phase switch
    {
        Phase.Start => prolog.IsFirstInInput || window.IsWorthScanning(),
        Phase.OutsideRoot => prolog.IsWorthScanning(),
        _ => window.IsWorthScanning(),
    };

    // Whoever holds a position in the text that is about to be discarded turns it into a line and a column first.
    private void MakeRoom()
    {
        window.RequireTokenLength(window.End - window.Position);
        open.Pin();
        if (phase == Phase.Text)
        {
            Gatherer.Pin();
        }

        window.Slide();
        if (isStreaming && symbols.Size + Namespaces.Size > NameMemory)
        {
            symbols.Clear();
            Namespaces.Trim();
            open.ForgetGuesses();
        }
    }
}
