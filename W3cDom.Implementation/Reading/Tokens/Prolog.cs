using static W3cDom.XmlParseErrorCode;

namespace W3cDom.Reading;

/// <summary>The rules for what stands before the root element, and for the little that may stand after it.</summary>
/// <param name="isSequence">Whether more roots and documents may follow the first.</param>
/// <param name="followsDocument">Whether another document came before this one.</param>
internal sealed class Prolog(TextWindow window, TokenValue value, EntityExpander expander, bool isSequence, bool followsDocument)
{
    private bool sawMarkup;
    private bool sawDoctype;

    public bool IsFirstInInput => !followsDocument;

    public bool IsAfterRoot { get; set; }

    /// <summary>Whether a start tag here opens a root element.</summary>
    public bool AllowsRoot => !IsAfterRoot || isSequence;

    /// <summary>Whether the end that was found is that of one document in a sequence, and not of the input.</summary>
    public bool HasNextDocument { get; private set; }

    private Reporter Reporter => window.Reporter;

    /// <summary>Steps over the XML declaration, if there is one.</summary>
    public TokenKind ReadDeclaration()
    {
        TokenKind kind = followsDocument ? new Sequence(window).ReadDeclaration() : SkipFirstDeclaration();
        sawMarkup = kind == TokenKind.Declaration;
        return kind;
    }

    /// <summary>Skips whitespace, and tells what comes after it. <see cref="Construct.End"/> is the end of a whole document.</summary>
    public Construct FindNext()
    {
        Construct next = Classify();
        HasNextDocument = isSequence && IsAfterRoot && new Sequence(window).StartsDocument(next);
        bool isEmptySequence = isSequence && !sawMarkup;
        if (next == Construct.End && !IsAfterRoot && !isEmptySequence)
        {
            throw MissingRoot();
        }

        return HasNextDocument ? Construct.End : next;
    }

    /// <summary>Outside the root a '&amp;' starts no reference, and after the only root no tag is scanned.</summary>
    public bool IsWorthScanning() => !AllowsRoot || window.Peek == '&' || window.IsWorthScanning();

    /// <summary>Reads a doctype. If <see cref="TokenKind.Doctype"/> is returned, the expander has its declarations.</summary>
    public TokenKind ReadDoctype(bool isInRoot)
    {
        if (Reporter.Options.RefuseDoctype)
        {
            var refused = new Fault(DoctypeRefused, "this reader accepts no doctype.");
            throw window.Error(window.Position, refused.WithAdvice("Remove it, or turn ParseOptions.RefuseDoctype off."));
        }

        int length = window.MeasureDoctype();
        bool isMisplaced = isInRoot || IsAfterRoot || sawDoctype;
        if (length < 0 && window.MoreMayCome && (Reporter.Recovers || !isMisplaced))
        {
            return TokenKind.Starved;
        }

        length = length < 0 ? window.Rest.Length : length;
        if (isMisplaced)
        {
            const string Cause = "a document has at most one doctype, which stands before the root element. Remove or move this one.";
            return KeepAsComment(length, new Fault(MisplacedDoctype, Cause));
        }

        TokenKind kind = ParseDoctype(length);
        sawDoctype = kind != TokenKind.Starved;
        return kind;
    }

    /// <summary>Refuses what may not stand outside the root. Recovery keeps it in a comment, as a document can hold no text.</summary>
    public TokenKind ReadStray(Construct stray)
    {
        Fault fault = stray switch
        {
            Construct.Text => WhyNoText(),
            Construct.CData => new(TextOutsideRoot, "a CDATA section is allowed only inside the root element."),
            Construct.EndTag => new(MismatchedTag, "this end tag has no start tag: it stands outside the root element. Remove it."),
            Construct.StartTag =>
                new Fault(MultipleRoots, "a document has only one root element, but another starts here. Wrap them all in one element.")
                    .WithAdvice(Sequence.Advice),
            _ => Constructs.WhyUnknown(window),
        };

        // A second root is kept with all that follows it, and anything else up to the next markup.
        int length = Reporter.Recovers && stray != Construct.StartTag ? window.Search(1, "<"u8) : -1;
        if (length < 0 && window.MoreMayCome && Reporter.Recovers)
        {
            return TokenKind.Starved;
        }

        return KeepAsComment(length < 0 ? window.Rest.Length : length, fault);
    }

    private static Fault StreamAtEnd() =>
        new Fault(EmptyInput, "the input is empty, because the stream is already at its end.").WithAdvice("Set its Position to 0 first.");

    // The input has parsed it already, to find the encoding.
    private TokenKind SkipFirstDeclaration()
    {
        if (window.Input.Head is not { } head)
        {
            return TokenKind.Starved;
        }

        if (head.Declaration is null)
        {
            return TokenKind.None;
        }

        int close = window.From(0).IndexOf((byte)'>');
        if (close < 0 && window.MoreMayCome)
        {
            return TokenKind.Starved;
        }

        window.TokenStart = Scan.SpaceEnd(window.Bytes, 0);
        window.Position = close < 0 ? window.End : close + 1;
        return TokenKind.Declaration;
    }

    private Construct Classify()
    {
        window.Position = Scan.SpaceEnd(window.Bytes, window.Position);
        window.TokenStart = window.Position;
        if (window.Position == window.End)
        {
            return window.MoreMayCome ? Construct.CutOff : Construct.End;
        }

        if (window.Peek != '<')
        {
            return Construct.Text;
        }

        Construct markup = Constructs.Classify(window);
        sawMarkup |= markup != Construct.CutOff;
        return markup;
    }

    private XmlParseException MissingRoot()
    {
        Fault fault = window.Input.StreamWasAtEnd ? StreamAtEnd()
            : window.Offset == 0 ? new(EmptyInput, "the input is empty.")
            : sawMarkup ? new(XmlParseErrorCode.MissingRoot, "the input ends before any element. It may be truncated, or not be XML.")
            : new(EmptyInput, "the input is empty but for whitespace.");
        return window.Error(window.Position, fault.WithNote("A document needs a root element."));
    }

    private TokenKind ParseDoctype(int length)
    {
        ParseOptions options = Reporter.Options;
        int start = window.Position;
        long spent = expander.Budget.Spent;
        Reporter.Recovers = false;
        Reporter.Hold();
        try
        {
            new DtdParser(options, Reporter, expander, window.Source, start, start + length).Parse();
        }
        catch (LoadPendingException)
        {
            // It is parsed again from its start once the entity has come, so this attempt must leave no trace.
            Reporter.Drop();
            expander.Rewind(spent);
            return TokenKind.Starved;
        }
        catch (XmlParseException error) when (options.Recover && !Reporter.PassedLimit)
        {
            // The entities that it declared before the fault are still expanded.
            Reporter.Drop();
            expander.Abandon();
            CommentRepairs.KeepDoctype(window, value, length, error);
            return TokenKind.Comment;
        }
        finally
        {
            Reporter.Recovers = options.Recover;
        }

        Reporter.Release();
        window.Position += length;
        return TokenKind.Doctype;
    }

    private Fault WhyNoText()
    {
        if (IsAfterRoot)
        {
            return new Fault(TextOutsideRoot, "text is not allowed after the root element. Remove the trailing text, or move it inside.");
        }

        string found = window.Describe(window.Position);
        if (!sawMarkup && window.Peek is (byte)'{' or (byte)'[')
        {
            var json = new Fault(NotXml, $"the input starts with {found}, so it looks like JSON, not XML. Use a JSON parser.");
            throw window.Error(window.Position, json);
        }

        string cause = window.Rest.StartsWith("\uFEFF"u8)
            ? "a byte order mark (U+FEFF) is allowed only once, at the very start. Remove this one."
            : $"text is not allowed before the root element: expected '<', but found {found}. Remove it, or check that the input is XML.";
        var fault = new Fault(TextOutsideRoot, cause);
        bool mayBePath = window.Input.Kind == InputKind.String && !sawMarkup && !window.Rest.ContainsAny("<\n"u8);
        return mayBePath ? fault.WithAdvice("If it is the path of a file, use DOMParser.Load.") : fault;
    }

    private TokenKind KeepAsComment(int length, Fault fault)
    {
        CommentRepairs.Keep(window, value, length, fault);
        sawMarkup = true;
        return TokenKind.Comment;
    }
}
