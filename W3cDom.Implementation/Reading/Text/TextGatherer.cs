using System.Runtime.CompilerServices;
using W3cDom.Dtd;
using W3cDom.Syntax;

namespace W3cDom.Reading;

/// <summary>
/// Gathers character data that is not one plain run. One text goes on through references, expanded entities, fills of the window,
/// and whatever the options or recovery leave out. Each step returns <see cref="TokenKind.None"/> for as long as it does.
/// </summary>
internal sealed class TextGatherer(
    TextWindow window,
    TokenValue value,
    SymbolTable symbols,
    OpenElements open,
    EntityStack entities,
    Validation? validation,
    WhitespaceFilter? whitespace)
{
    private readonly ByteBuffer text = value.Scratch;
    private readonly ParseOptions options = window.Reporter.Options;
    private readonly bool isPlain = IsPlain(window.Reporter.Options);

    // Whether all of the text was written as it is, with no reference to a character and no CDATA section.
    private bool isLiteral;
    private bool followsReference;

    /// <summary>Whether anyone may ask for <see cref="Start"/>.</summary>
    public bool TracksPlaces { get; init; }

    /// <summary>Where the text or the kept reference began; null while the window's token start still says so.</summary>
    public Place? Start { get; private set; }

    private EntityExpander Expander => entities.Expander;

    private MarkupScanner Markup => new(window, value, symbols, validation);

    /// <summary>Whether no option looks at text, so that a run without references is a token as it stands.</summary>
    public static bool IsPlain(ParseOptions options) =>
        options is { Recover: false, Validate: false, Coalescing: false, IgnoreComments: false }
        && options is { Whitespace: WhitespaceMode.Keep, IgnoreElementContentWhitespace: false };

    public void Begin()
    {
        text.Length = 0;
        Start = null;
        isLiteral = true;
        followsReference = entities.IsAtReferenceEdge;
    }

    /// <summary>
    /// Gathers up to the end of the text, or to the start or end of a kept reference. It gives <see cref="TokenKind.None"/> if no
    /// text was left, and <see cref="TokenKind.End"/> at the end of the input or of an entity in which an element is still open.
    /// </summary>
    public TokenKind Gather()
    {
        TokenKind kind;
        do
        {
            GatherRun();
            kind = window.Peek switch
            {
                (byte)'>' => GatherGreaterThan(),
                (byte)'&' => GatherReference(),
                (byte)'<' => GatherMarkup(),
                _ => window.MoreMayCome ? TokenKind.Starved : GatherEndOfSource(),
            };
        }
        while (kind == TokenKind.None);
        return kind == TokenKind.Text && text.Length == 0 ? TokenKind.None : kind;
    }

    /// <summary>Works out <see cref="Start"/>, before the window leaves or discards the place.</summary>
    public void Pin()
    {
        if (Start is null && text.Length > 0 && TracksPlaces)
        {
            Start = window.Source.Locate(window.TokenStart);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void GatherRun()
    {
        int start = window.Position;
        if (text.Length == 0)
        {
            window.TokenStart = start;
        }

        int end = Scan.TextEnd(window.Bytes, start);
        window.RequireTokenLength((long)text.Length + end - start);
        text.Append(window.Bytes.AsSpan(start..end));
        window.Position = end;
    }

    private TokenKind GatherGreaterThan()
    {
        if (window.Bytes.AsSpan(0, window.Position).EndsWith("]]"u8))
        {
            var fault = new Fault(XmlParseErrorCode.UnescapedMarkup, "']]>' is not allowed in text. Write ]]&gt;.");
            window.Mend(window.Position - "]]".Length, fault, Reporter.KeptAsText);
        }

        return GatherByte();
    }

    private TokenKind GatherLessThan(Fault fault)
    {
        window.Mend(window.Position, fault, Reporter.KeptAsText);
        return GatherByte();
    }

    private TokenKind GatherByte()
    {
        text.Append(window.Peek);
        window.Position++;
        return TokenKind.None;
    }

    private TokenKind GatherMarkup()
    {
        if (isPlain && text.Length > 0)
        {
            return Finish(beforeReference: false);
        }

        Construct next = Constructs.Classify(window);
        return next switch
        {
            Construct.CutOff => TokenKind.Starved,
            Construct.Comment when options.IgnoreComments => Markup.TrySkipComment() ? TokenKind.None : TokenKind.Starved,
            Construct.CData when options.Coalescing => GatherCData(),
            Construct.StartTag or Construct.EndTag when window.Reporter.Recovers => GatherDoubtfulTag(next == Construct.EndTag),
            Construct.Unknown => GatherLessThan(Constructs.WhyUnknown(window)),
            _ => Finish(beforeReference: false),
        };
    }

    private TokenKind GatherCData()
    {
        if (!Markup.TryTakeCData(out int start, out int length))
        {
            return TokenKind.Starved;
        }

        text.Append(window.Bytes.AsSpan(start, length));
        isLiteral = false;
        return TokenKind.None;
    }

    // Recovery deals with false tags and stray end tags here, so that the text around them stays one node.
    private TokenKind GatherDoubtfulTag(bool isEndTag)
    {
        int start = window.Position + (isEndTag ? "</".Length : "<".Length);
        int nameEnd = symbols.EndOfName(window.Source, start);
        if (!FalseTags.CanTell(window, nameEnd))
        {
            return TokenKind.Starved;
        }

        if (FalseTags.WhyNotTag(window) is { } fault)
        {
            return GatherLessThan(fault);
        }

        if (isEndTag && open.Find(start, nameEnd) < 0)
        {
            return new EndTagScanner(window, symbols, open).Read() == TagResult.CutOff ? TokenKind.Starved : TokenKind.None;
        }

        return Finish(beforeReference: false);
    }

    private TokenKind GatherReference()
    {
        int start = window.Position;
        int end = EntityExpander.EndOfReference(window.Bytes, start);
        if (window.IsCutOffAt(end))
        {
            symbols.RequireLength(window.Source, start + 1, end);
            return TokenKind.Starved;
        }

        // The short cut: a predefined entity needs no look at the DTD.
        int after = start;
        int predefined = window.Bytes[end] == ';' ? References.Predefined(window.Bytes.AsSpan((start + 1)..end)) : -1;
        if (predefined >= 0)
        {
            text.Append(predefined);
            after = end + 1;
        }
        else if (Expander.ReadReference(window.Source, ref after, inAttribute: false, text) is { } name)
        {
            return EnterEntity(name, after);
        }

        isLiteral = false;
        window.Position = after;
        return TokenKind.None;
    }

    private TokenKind EnterEntity(Symbol name, int after)
    {
        EntityDecl? entity = Expander.Declarations?.FindEntity(name.Text);
        bool isReadable;
        try
        {
            isReadable = Expander.CanRead(entity);
        }
        catch (LoadPendingException)
        {
            return TokenKind.Starved;
        }

        bool isKept = !isReadable || Expander.KeepsReferences;
        if (isKept && text.Length > 0)
        {
            return Finish(beforeReference: true);
        }

        int start = window.Position;
        validation?.At(start).Markup("an entity reference");
        if (!isReadable)
        {
            Expander.ReportUnread($"the entity {Display.Quote(name.Text)}", entity, window.Source, start);
        }

        if (!isKept)
        {
            Pin();
            entities.Enter(entity, after, keptName: null);
            return TokenKind.None;
        }

        Start = TracksPlaces ? window.Source.Locate(start) : null;
        entities.Enter(isReadable ? entity : null, after, name);
        value.Name = name;
        return TokenKind.StartEntity;
    }

    private TokenKind GatherEndOfSource()
    {
        bool textGoesOn = entities.CanLeave && !entities.InnermostIsKept;
        if (text.Length > 0 && !textGoesOn)
        {
            return Finish(beforeReference: window.IsInEntity);
        }

        if (!entities.CanLeave)
        {
            return TokenKind.End;
        }

        Pin();
        if (entities.Leave() is not { } keptName)
        {
            return TokenKind.None;
        }

        value.Name = keptName;
        return TokenKind.EndEntity;
    }

    private TokenKind Finish(bool beforeReference)
    {
        if (text.Length > 0 && !isPlain)
        {
            bool isSpace = isLiteral && XmlChars.IsWhitespace(text.Span);
            if (isSpace)
            {
                validation?.AtToken().Whitespace();
            }
            else
            {
                validation?.AtToken().Text("text");
            }

            whitespace?.Apply(text, isSpace, followsReference, beforeReference);
        }

        value.SetToScratch();
        return TokenKind.Text;
    }
}
