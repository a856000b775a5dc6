using W3cDom.Dtd;
using W3cDom.Syntax;
using static W3cDom.XmlParseErrorCode;

namespace W3cDom.Reading;

// What stands before and after the root element.
internal sealed partial class Tokenizer
{
    private bool sawMarkup;
    private bool sawDoctype;

    /// <summary>Starts on element content instead of a document, as if it stood in a document with these declarations and namespaces.</summary>
    public void BeginFragment(Declarations? declarations, bool xml11, IEnumerable<(string Prefix, string Uri)> inScope)
    {
        input.IsXml11 = xml11;
        Declarations = Entities.Declarations = declarations;
        foreach ((string prefix, string uri) in inScope)
        {
            Namespaces.Declare(Namespaces.Of(prefix), Namespaces.InternUri(System.Text.Encoding.UTF8.GetBytes(uri)), -1);
        }

        phase = Phase.Content;
        UpdateShortCutFloor();
    }

    // The input has parsed the declaration already, to find the encoding. Here it is only stepped over.
    private TokenKind ReadDeclaration()
    {
        int length = From(0).IndexOf((byte)'>') + 1;
        if (input.Head is null || (input.Head.Declaration is not null && length == 0 && MoreMayCome))
        {
            return TokenKind.Starved;
        }

        phase = Phase.Prolog;
        if (input.Head.Declaration is null)
        {
            return TokenKind.None;
        }

        tokenStart = Scan.SpaceEnd(bytes, 0);
        position = length > 0 ? length : source.End;
        sawMarkup = true;
        return TokenKind.Declaration;
    }

    private TokenKind ReadOutsideRoot()
    {
        tokenStart = position = Scan.SpaceEnd(bytes, position);
        if (position == source.End)
        {
            return MoreMayCome ? TokenKind.Starved : EndDocument();
        }

        if (bytes[position] != '<')
        {
            return ReadStrayText();
        }

        Markup markup = ClassifyMarkup();
        sawMarkup |= markup != Markup.CutOff;
        return markup switch
        {
            Markup.CutOff => TokenKind.Starved,
            Markup.Comment => ReadComment(),
            Markup.ProcessingInstruction => ReadProcessingInstruction(),
            Markup.Doctype => ReadDoctype(),
            Markup.StartTag when phase == Phase.Prolog => ReadStartTagInGeneral(position + 1),
            Markup.StartTag => ReadStray(toEnd: true, new(MultipleRoots, "a document has only one root element, but another starts here. Wrap them all in one element.")),
            Markup.EndTag => ReadStray(toEnd: false, new(MismatchedTag, "this end tag has no start tag: it stands outside the root element. Remove it.")),
            Markup.CData => ReadStray(toEnd: false, new(TextOutsideRoot, "a CDATA section is allowed only inside the root element.")),
            _ => ReadStray(toEnd: false, UnknownMarkupFault()),
        };
    }

    private TokenKind ReadStrayText()
    {
        if (phase == Phase.Prolog && !sawMarkup && bytes[position] is (byte)'{' or (byte)'[')
        {
            throw Reporter.Error(source, position, new Fault(NotXml, $"the input starts with {source.Describe(position)}, so it looks like JSON, not XML. Use a JSON parser."));
        }

        string fault = phase == Phase.Epilog ? "text is not allowed after the root element. Remove the trailing text, or move it inside."
            : From(position).StartsWith("\uFEFF"u8) ? "a byte order mark (U+FEFF) is allowed only once, at the very start. Remove this one."
            : $"text is not allowed before the root element: expected '<', but found {source.Describe(position)}. Remove it, or check that the input is XML.";
        bool mayBePath = isString && !sawMarkup && !From(position).ContainsAny("<\n"u8);
        var stray = new Fault(TextOutsideRoot, fault);
        return ReadStray(toEnd: false, mayBePath ? stray.WithAdvice("If it is the path of a file, use DOMParser.Load.") : stray);
    }

    // A document can have no text of its own, so recovery keeps what is out of place in a comment.
    private TokenKind ReadStray(bool toEnd, Fault fault)
    {
        int length = toEnd || !Reporter.Recovers ? -1 : Search(1, "<"u8);
        if (length < 0 && MoreMayCome && Reporter.Recovers)
        {
            return TokenKind.Starved;
        }

        return KeepAsComment(length < 0 ? source.End - position : length, fault);
    }

    private TokenKind KeepAsComment(int length, Fault fault)
    {
        Mend(position, fault, "It was kept in a comment.");
        SetCommentValue(From(position)[..length].TrimEnd(XmlChars.WhitespaceBytes));
        position += length;
        sawMarkup = true;
        return TokenKind.Comment;
    }

    private TokenKind ReadDoctype()
    {
        int length = Boundary.For(source.Origin + position).DoctypeLength(From(position));
        bool misplaced = phase != Phase.Prolog || sawDoctype;
        if (length < 0 && MoreMayCome && (Reporter.Recovers || !misplaced))
        {
            return TokenKind.Starved;
        }

        length = length < 0 ? source.End - position : length;
        if (misplaced)
        {
            return KeepAsComment(length, new(MisplacedDoctype, "a document has at most one doctype, which stands before the root element. Remove or move this one."));
        }

        long spent = Budget.Spent;
        Entities.Loader.IsAsync = IsAsync;
        Reporter.Recovers = false;
        Reporter.Hold();
        try
        {
            Declarations = new DtdParser(options, Reporter, Entities, source, position, position + length).Parse();
        }
        catch (LoadPendingException)
        {
            Reporter.Drop();
            Entities.Warned.Clear();
            Budget.Spent = spent;
            return TokenKind.Starved;
        }
        catch (XmlParseException error) when (options.Recover && !Reporter.PassedLimit)
        {
            return DropDoctype(length, error);
        }
        finally
        {
            Reporter.Recovers = options.Recover;
        }

        Reporter.Release();
        validator?.Use(Declarations, Entities.IsStandalone);
        sawDoctype = true;
        position += length;
        return TokenKind.Doctype;
    }

    // A broken doctype could not be written back. The entities that it declared before the fault are still expanded.
    private TokenKind DropDoctype(int length, XmlParseException error)
    {
        // Where a quote or bracket is missing, the doctype seems to run on. Then it is taken to end at the first tag.
        bool ranOn = !From(position)[..length].TrimEnd(" \n>"u8).EndsWith("]"u8);
        for (int i = 1; ranOn && i < length - 2; i++)
        {
            if (From(position + i) is [(byte)'\n' or (byte)'>' or (byte)']', (byte)'<', .. var rest] && XmlNames.MeasureName(rest) > 0)
            {
                length = i + 1;
            }
        }

        Reporter.Drop();
        Reporter.Add(XmlDiagnosticKind.Repair, new Fault(error.Code, error.Cause, error.Reason).WithNote("The doctype was kept in a comment."), new Place(error.Line, error.Column, error.SystemId));
        Entities.Abandon();
        SetCommentValue(From(position)[..length].TrimEnd(XmlChars.WhitespaceBytes));
        position += length;
        sawDoctype = true;
        return TokenKind.Comment;
    }

    private TokenKind EndDocument()
    {
        if (phase == Phase.Prolog)
        {
            Fault fault = streamWasAtEnd ? new Fault(EmptyInput, "the input is empty, because the stream is already at its end.").WithAdvice("Set its Position to 0 first.")
                : source.Origin + source.End == 0 ? new(EmptyInput, "the input is empty.")
                : sawMarkup ? new(MissingRoot, "the input ends before any element. It may be truncated, or not be XML.")
                : new(EmptyInput, "the input is empty but for whitespace.");
            throw Error(fault.WithNote("A document needs a root element."));
        }

        phase = Phase.Done;
        validator?.EndDocument();
        Reporter.ThrowIfInvalid();
        return TokenKind.End;
    }
}
