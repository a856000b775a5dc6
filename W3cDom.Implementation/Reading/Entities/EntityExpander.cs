using W3cDom.Dtd;
using W3cDom.Syntax;
using static W3cDom.XmlParseErrorCode;

namespace W3cDom.Reading;

/// <summary>The rules for references, wherever they stand: what each one means, and the opening of an entity's text.</summary>
internal sealed class EntityExpander(ParseOptions options, Reporter reporter, SymbolTable symbols, XmlInput input, ExpansionBudget? budget)
{
    // The last reference to the first half of a surrogate pair, and where it ended.
    private (SourceText? Source, long End, char Half) highSurrogate;

    // Many a document has no references, so its helpers and tables are made when they are first needed.
    public ExternalLoader Loader => field ??= new ExternalLoader(options, reporter);

    public ExpansionBudget Budget => budget ??= new ExpansionBudget(options);

    public AttributeValueReader ValueReader => field ??= new AttributeValueReader(reporter, this);

    public Declarations? Declarations { get; set; }

    public bool IsStandalone => input.Head?.Declaration?.Standalone == true;

    /// <summary>
    /// Whether the reference stands in the external subset or a parameter entity, where standalone="yes" does not count.
    /// </summary>
    public bool InExternalMarkup { get; set; }

    /// <summary>Whether recovery has dropped the doctype, so that no reference can be kept.</summary>
    public bool DoctypeIsLost { get; private set; }

    public bool KeepsReferences => !options.ExpandEntityReferences && !DoctypeIsLost;

    private bool IsXml11 => input.IsXml11;

    private Dictionary<EntityDecl, SourceText> Sources => field ??= [];

    // The entities that have had their warning.
    private HashSet<string> Warned => field ??= [];

    /// <summary>Where the name or number after a '&amp;' ends. In a well-formed reference a ';' stands there.</summary>
    public static int EndOfReference(byte[] bytes, int ampersand) =>
        Scan.NameEnd(bytes, ampersand + (bytes[ampersand + 1] == '#' ? 2 : 1));

    /// <summary>
    /// Reads the reference at <paramref name="position"/> and moves past it. If it stands for characters they are appended;
    /// otherwise the entity's name is returned, and nothing has been reported yet.
    /// </summary>
    public Symbol? ReadReference(SourceText source, ref int position, bool inAttribute, ByteBuffer output)
    {
        int start = position;
        if (ReadSyntax(source, ref position, output) is not { } name)
        {
            return null;
        }

        EntityDecl? entity = Declarations?.FindEntity(name.Text);
        int predefined = References.Predefined(name.Utf8);
        if (predefined >= 0)
        {
            output.Append(predefined);
        }
        else if (entity is null && options.HtmlEntities && HtmlEntities.Find(name.Text) is { } html)
        {
            output.Append(html);
        }
        else if (WhyNotUsable(name.Text, entity, inAttribute) is { } fault)
        {
            string? guess = entity is null ? HtmlEntities.Find(name.Text) : null;
            reporter.Mend(source, start, fault, guess is null ? Reporter.KeptAsText : "It was read as in HTML.");
            output.Append(guess ?? $"&{name.Text};");
        }
        else
        {
            return name;
        }

        return null;
    }

    /// <summary>Like <see cref="ReadReference"/>, but only for character references: any name is returned as it is.</summary>
    public Symbol? ReadSyntax(SourceText source, ref int position, ByteBuffer output)
    {
        byte[] bytes = source.Bytes;
        int start = position;
        int end = EndOfReference(bytes, start);
        bool isNumber = bytes[start + 1] == '#';
        int number = isNumber ? References.CharacterNumber(bytes.AsSpan((start + 2)..end)) : -1;
        Symbol? name = isNumber ? null : symbols.Find(source, start + 1, end);
        if (bytes[end] != ';' || (number < 0 && name is null))
        {
            string cause = isNumber ? "a character reference must have the form &#233; or &#xE9;."
                : name is not null ? $"the reference &{Display.Text(name.Text)} does not end with ';'."
                : "this '&' does not start a reference.";
            reporter.Mend(source, start, new Fault(MalformedReference, $"{cause} To write an ampersand, use &amp;."), Reporter.KeptAsText);
            output.Append('&');
            position++;
            return null;
        }

        position = end + 1;
        if (isNumber && !XmlChars.IsChar(number, IsXml11))
        {
            number = MendCharacter(number, source, start, position, output);
        }

        if (isNumber)
        {
            output.Append(number);
        }

        return name;
    }

    /// <summary>Starts, or starts again, on a doctype.</summary>
    public void Begin(Declarations declarations)
    {
        Sources.Clear();
        (Declarations, InExternalMarkup) = (declarations, false);
    }

    /// <summary>Forgets an attempt at a doctype that will be made again, given what the budget had spent before it.</summary>
    public void Rewind(long spent)
    {
        Warned.Clear();
        Budget.Spent = spent;
    }

    /// <summary>Goes on without a doctype whose reading broke off.</summary>
    public void Abandon()
    {
        Sources.Clear();
        (DoctypeIsLost, InExternalMarkup) = (true, false);
    }

    public bool IsOpen(EntityDecl entity) => Sources.GetValueOrDefault(entity)?.IsOpen == true;

    /// <summary>Whether an entity is declared and its text can be had.</summary>
    public bool CanRead(EntityDecl? entity) => entity is not null && (entity.Text ??= Loader.Load(entity, IsXml11).Text) is not null;

    /// <summary>
    /// Starts on the text of an entity that <see cref="CanRead"/>. The caller clears <see cref="SourceText.IsOpen"/> at its end.
    /// </summary>
    public SourceText Open(EntityDecl entity, SourceText from, int reference)
    {
        // Even an empty entity costs time, so each use counts for a few bytes.
        EntityText text = entity.Text!;
        Spend(text.Length + 8, from, reference);
        if (!Sources.TryGetValue(entity, out SourceText? source))
        {
            Sources[entity] = source = new SourceText(text.Padded, text.Length, text.Start) { Entity = entity };
        }

        source.Anchor = entity.IsExternal ? null : from.Anchor ?? (from, reference);
        source.IsOpen = true;
        return source;
    }

    public void Spend(long bytes, SourceText source, int position)
    {
        long read = Loader.BytesLoaded + (source == input.Text ? source.Origin + position : 0);
        Budget.InputLength = Math.Max(Budget.InputLength, read);
        Budget.Spend(bytes, reporter, source, position);
    }

    /// <summary>Reports an entity that is not declared or cannot be read. That is no fault of form, but it is one of validity.</summary>
    public void ReportUnread(string what, EntityDecl? entity, SourceText source, int position)
    {
        if (!options.Validate && (Warned.Count > options.MaxDiagnostics || !Warned.Add(what)))
        {
            return;
        }

        Fault fault = WhyUnread(what, entity);
        if (options.Validate)
        {
            reporter.Focus(source, position);
            reporter.Invalid(fault);
        }
        else
        {
            reporter.Warn(source, position, fault);
        }
    }

    private static Fault Undeclared(string name)
    {
        string cause = $"the entity {Display.Quote(name)} is not declared. XML predefines only lt, gt, amp, apos and quot: "
            + $"declare &{Display.Text(name)}; in the DTD";
        if (HtmlEntities.Find(name) is not { } html)
        {
            return new Fault(UndeclaredEntity, $"{cause}, or use a numeric character reference.");
        }

        string numeric = string.Concat(html.EnumerateRunes().Select(rune => $"&#{rune.Value};"));
        cause += $", or use the numeric reference {numeric}";
        string option = $"{nameof(ParseOptions)}.{nameof(ParseOptions.HtmlEntities)}";
        return new Fault(UndeclaredHtmlEntity, $"{cause}.", $"{cause}, or set {option}.");
    }

    private Fault WhyUnread(string what, EntityDecl? entity)
    {
        if (entity is null)
        {
            const string Missing = "is not declared in the parts of the DTD that were read, so its content is missing.";
            return new Fault(UndeclaredEntity, $"{what} {Missing}");
        }

        string? need = options.Validate ? ", and validation needs it" : null;
        string cause = $"{what} was not read from {Display.Quote(entity.SystemId)}{need}.";
        if (options.Resolver is not null)
        {
            return new Fault(UnreadableEntity, cause).WithNote(Loader.Load(entity, IsXml11).WhyNot);
        }

        return new Fault(NoResolver, cause).WithAdvice(
            "External parts are read only through a resolver: set ParseOptions.Resolver, or give the tool --load-external FOLDER.");
    }

    // Programs that escape UTF-16 unit by unit write two references for an emoji. The second takes back the U+FFFD of the first.
    private int MendCharacter(int number, SourceText source, int start, int end, ByteBuffer output)
    {
        bool endsPair = number is >= 0xDC00 and <= 0xDFFF && highSurrogate.Source == source && highSurrogate.End == source.Origin + start;
        string wayOut = XmlChars.IsChar(number, xml11: true) ? "Remove it, or declare version=\"1.1\"."
            : number is >= 0xD800 and <= 0xDFFF ? "Write one reference for the whole character, not one for each surrogate."
            : "Remove it.";
        string reference = Display.Text(source.StringAt(start, end - start));
        string cause = $"{reference} refers to a character that XML {(IsXml11 ? "1.1" : "1.0")} does not allow. {wayOut}";
        var fault = new Fault(InvalidCharacterReference, cause);
        if (endsPair)
        {
            reporter.Mend(source, start, fault, "It was joined with the half before it.");
            output.Length -= "\uFFFD"u8.Length;
            return char.ConvertToUtf32(highSurrogate.Half, (char)number);
        }

        bool startsPair = number is >= 0xD800 and <= 0xDBFF;
        string repair = startsPair ? "Unless its other half follows, it was replaced by U+FFFD." : "It was replaced by U+FFFD.";
        reporter.Mend(source, start, fault, repair);
        highSurrogate = startsPair ? (source, source.Origin + end, (char)number) : default;
        return 0xFFFD;
    }

    private Fault? WhyNotUsable(string name, EntityDecl? entity, bool inAttribute)
    {
        bool reliesOnNothing = IsStandalone && !InExternalMarkup;
        if (entity is null)
        {
            bool canBeDeclared = !(options.NamespaceAware && name.Contains(':'));
            bool mayBeElsewhere = canBeDeclared && Declarations is { MayDeclareElsewhere: true } && !reliesOnNothing && !DoctypeIsLost;
            return mayBeElsewhere ? null : Undeclared(name);
        }

        Fault Because(XmlParseErrorCode code, string why) => new(code, $"the entity {Display.Quote(entity.Name)} {why}");
        return entity switch
        {
            { IsExternalMarkup: true } when reliesOnNothing =>
                Because(NotStandalone, "is declared outside the document, which says standalone=\"yes\". Say standalone=\"no\"."),
            { IsUnparsed: true } =>
                Because(UnusableEntity, "is unparsed data, so it cannot be referred to. Give its name in an attribute of type ENTITY."),
            { IsExternal: true } when inAttribute => Because(UnusableEntity, "is external, so it cannot be used in an attribute value."),
            { IsExternal: true } when DoctypeIsLost => Because(UnusableEntity, "is external, and the doctype that declares it is broken."),
            _ when IsOpen(entity) => Because(RecursiveEntity, "refers to itself, so it has no end."),
            _ => null,
        };
    }
}
