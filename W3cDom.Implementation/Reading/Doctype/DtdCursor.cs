using W3cDom.Dtd;
using W3cDom.Syntax;
using static W3cDom.XmlParseErrorCode;

namespace W3cDom.Reading;

/// <summary>Reads the words of a DTD, and steps into and out of parameter entities between them.</summary>
internal sealed class DtdCursor(ParseOptions options, Reporter reporter, EntityExpander entities, SourceText source, int position, int end)
{
    private readonly Stack<Frame> outer = new();
    private Frame current = new(source, position, end, Id: 0, IsExternal: false, InDeclaration: false, options.BaseUri);
    private int frameCount;

    public Dictionary<string, EntityDecl> ParameterEntities { get; } = [];

    public SourceText Source => current.Source;

    public int Position { get; set; } = position;

    public ReadOnlySpan<byte> Rest => Source.Bytes.AsSpan(Position..current.End);

    /// <summary>The next byte; 0 at the end of the current entity.</summary>
    public char Peek => Position < current.End ? (char)Source.Bytes[Position] : '\0';

    /// <summary>Tells one use of an entity from another, for the rules that something ends in the entity where it starts.</summary>
    public int EntityId => current.Id;

    /// <summary>How many entities are open. In the internal subset itself it is 0.</summary>
    public int Depth => outer.Count;

    /// <summary>Whether the current entity was opened inside a declaration rather than between two.</summary>
    public bool InDeclarationEntity => current.InDeclaration;

    /// <summary>The URI that relative system identifiers start from here.</summary>
    public string? BaseUri => current.BaseUri;

    /// <summary>Whether a parameter entity in the current declaration could not be read, so that its syntax cannot be judged.</summary>
    public bool LostText { get; set; }

    /// <summary>The code of a fault that is the current text's ending too soon.</summary>
    public XmlParseErrorCode EndCode => Depth == 0 ? UnexpectedEnd : MalformedDoctype;

    public bool Take(char c)
    {
        bool found = Peek == c;
        Position += found ? 1 : 0;
        return found;
    }

    public bool Take(ReadOnlySpan<byte> word)
    {
        bool found = Rest.StartsWith(word);
        Position += found ? word.Length : 0;
        return found;
    }

    public void Require(char c, string purpose)
    {
        if (!Take(c))
        {
            throw Expected($"'{c}' {purpose}");
        }
    }

    /// <summary>Skips whitespace in the current entity.</summary>
    public bool SkipPlainSpace()
    {
        int start = Position;
        Position = Math.Min(Scan.SpaceEnd(Source.Bytes, start), current.End);
        return Position > start;
    }

    /// <summary>Skips whitespace inside a declaration, where both edges of a parameter entity count as whitespace too.</summary>
    public bool SkipSpace()
    {
        for (bool skipped = false; ; skipped = true)
        {
            skipped |= SkipPlainSpace();
            if (Peek == '%' && XmlNames.MeasureName(Rest[1..]) > 0)
            {
                EnterReference(inDeclaration: true);
            }
            else if (Peek == '\0' && current.InDeclaration)
            {
                Leave();
            }
            else
            {
                return skipped;
            }
        }
    }

    public void RequireSpace(string after)
    {
        if (!SkipSpace())
        {
            throw Expected($"whitespace after {after}");
        }
    }

    public string ReadName(string what) => Read(XmlNames.MeasureName(Rest), what);

    public string ReadNameToken(string what) => Read(XmlNames.MeasureNameToken(Rest), what);

    /// <summary>Reads the name of an element or an attribute, which namespaces require to be a qualified name.</summary>
    public string ReadQualifiedName(string what)
    {
        int start = Position;
        string name = ReadName(what);
        if (options.NamespaceAware && !XmlNames.HasQualifiedForm(name))
        {
            throw ErrorAt(start, MarkupRules.NotQualified(name));
        }

        return name;
    }

    /// <summary>Reads the name of an entity or a notation, which namespaces do not allow a colon.</summary>
    public string ReadNameWithoutColon(string ofWhat)
    {
        int start = Position;
        string name = ReadName($"the name of {ofWhat}");
        if (options.NamespaceAware && name.Contains(':'))
        {
            throw ErrorAt(start, MarkupRules.NoColon(ofWhat, name));
        }

        return name;
    }

    /// <summary>Moves past a quoted literal, and gives where its text lies in <see cref="Source"/>.</summary>
    public (int Start, int End) ReadLiteral(string what)
    {
        if (Peek is not ('"' or '\''))
        {
            throw Expected($"{what} in quotes");
        }

        int length = Rest[1..].IndexOf((byte)Peek);
        int start = length >= 0 ? Position + 1 : throw Error(EndCode, $"{what} has no closing quote.");
        Position = start + length + 1;
        return (start, start + length);
    }

    /// <summary>Reads <c>%name;</c> and goes on in that entity's text, if it can be had.</summary>
    public void EnterReference(bool inDeclaration)
    {
        int start = Position++;
        string name = ReadName("the name of a parameter entity after '%'");
        Require(';', $"after %{Display.Text(name)}");
        if (inDeclaration && !current.IsExternal)
        {
            string cause = "in the internal subset a parameter entity can stand only between declarations, "
                + $"but %{Display.Text(name)}; is inside one. Move the declaration to an external DTD.";
            throw ErrorAt(start, new Fault(MalformedDoctype, cause));
        }

        entities.Declarations!.HasParameterReferences = true;
        EntityDecl? entity = ParameterEntities.GetValueOrDefault(name);
        string what = $"the parameter entity {Display.Quote(name)}";
        if (entity is null && entities.IsStandalone && Depth == 0)
        {
            throw ErrorAt(start, new Fault(UndeclaredEntity, $"{what} is not declared. Declare it before it is used."));
        }

        if (entity is not null && entities.IsOpen(entity))
        {
            throw ErrorAt(start, new Fault(RecursiveEntity, $"{what} refers to itself, so it has no end."));
        }

        if (!TryEnter(entity, what, start, inDeclaration))
        {
            entities.Declarations.IsIncomplete = true;
            entities.Declarations.IsCutShort = !entities.IsStandalone;
            LostText = true;
        }
    }

    /// <summary>Goes on in the text of an entity. If that cannot be had, it is reported and false is returned.</summary>
    public bool TryEnter(EntityDecl? entity, string what, int reference, bool inDeclaration)
    {
        if (!entities.CanRead(entity))
        {
            entities.ReportUnread(what, entity, Source, reference);
            return false;
        }

        SourceText text = entities.Open(entity!, Source, reference);
        outer.Push(current with { Position = Position });
        bool isExternal = current.IsExternal || entity!.IsExternal;
        string? baseUri = entity!.Text!.Start.SystemId ?? BaseUri;
        frameCount++;
        Switch(new Frame(text, 0, text.End, frameCount, isExternal, inDeclaration, baseUri));
        return true;
    }

    public void Leave()
    {
        Source.IsOpen = false;
        Switch(outer.Pop());
    }

    public XmlParseException Error(XmlParseErrorCode code, string cause) => ErrorAt(Position, new Fault(code, cause));

    public XmlParseException ErrorAt(int at, Fault fault) => reporter.Error(Source, at, fault);

    public XmlParseException Expected(string what)
    {
        bool isAtEnd = Position == Source.End;
        string found = Position == current.End && !isAtEnd ? "the end of the doctype" : Source.Describe(Position);
        return Error(isAtEnd ? EndCode : MalformedDoctype, $"expected {what}, but found {found}.");
    }

    /// <summary>The reporter, with its validity errors placed here.</summary>
    public IValidityReporter Here()
    {
        reporter.Focus(Source, Position);
        return reporter;
    }

    /// <summary>Checks the validity constraints that something ends in the entity where it starts.</summary>
    public void RequireSameEntity(int startId, string what)
    {
        if (startId != EntityId)
        {
            Here().Invalid(InvalidDtd, $"{what} must start and end in the same parameter entity.");
        }
    }

    private void Switch(Frame frame)
    {
        (current, Position) = (frame, frame.Position);
        entities.InExternalMarkup = Depth > 0;
    }

    private string Read(int length, string what)
    {
        string word = length > 0 ? Source.StringAt(Position, length) : throw Expected(what);
        if (word.Length > options.MaxNameLength)
        {
            throw reporter.NameTooLong(Source, Position);
        }

        Position += length;
        return word;
    }

    private sealed record Frame(
        SourceText Source, int Position, int End, int Id, bool IsExternal, bool InDeclaration, string? BaseUri);
}
