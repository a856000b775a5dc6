using System.Collections.Frozen;
using W3cDom.Syntax;
using W3cDom.Tree;
using static W3cDom.Level3.Switches;

namespace W3cDom.Level3;

/// <summary>A document's <see cref="IDOMConfiguration"/>.</summary>
internal sealed class Configuration(DocumentImpl document) : IDOMConfiguration
{
    private const string ErrorHandlerName = "error-handler";
    private const string SchemaTypeName = "schema-type";
    private const string SchemaLocationName = "schema-location";
    private const string SchemaResolverName = "schema-resolver";
    private const string XmlSchemaLanguage = "http://www.w3.org/2001/XMLSchema";
    private const Switches Faithful = ElementContentWhitespace | Namespaces | NamespaceDeclarations | WellFormed;
    private const Switches Defaults = Faithful | CDataSections | Comments | Entities | SplitCDataSections;

    private static readonly Parameter Canonical = new(
        CanonicalForm, AlsoOn: Faithful, AlsoOff: CDataSections | Entities | NormalizeCharacters);

    private static readonly FrozenDictionary<string, Parameter> Booleans = new Dictionary<string, Parameter>
    {
        ["canonical-form"] = Canonical,
        ["cdata-sections"] = new(CDataSections),
        ["check-character-normalization"] = new(CheckCharacterNormalization),
        ["comments"] = new(Comments),
        ["datatype-normalization"] = new(DatatypeNormalization),
        ["element-content-whitespace"] = new(ElementContentWhitespace),
        ["entities"] = new(Entities),
        ["infoset"] = new(None, AlsoOn: Faithful | Comments, AlsoOff: CDataSections | DatatypeNormalization | Entities | ValidateIfSchema),
        ["namespaces"] = new(Namespaces),
        ["namespace-declarations"] = new(NamespaceDeclarations),
        ["normalize-characters"] = new(NormalizeCharacters),
        ["split-cdata-sections"] = new(SplitCDataSections),
        ["validate"] = new(Validate, AlsoOff: ValidateIfSchema),
        ["validate-if-schema"] = new(ValidateIfSchema, AlsoOff: Validate),
        ["well-formed"] = new(WellFormed),
    }.ToFrozenDictionary();

    private readonly Dictionary<string, object?> objects = new()
    {
        [ErrorHandlerName] = null,
        [SchemaLocationName] = null,
        [SchemaResolverName] = null,
        [SchemaTypeName] = null,
    };

    public IDOMStringList ParameterNames => new StringList(Booleans.Keys.Concat(objects.Keys).Order(StringComparer.Ordinal));

    public Switches On { get; private set; } = Defaults;

    public Func<IDOMError, bool>? ErrorHandler =>
        objects[ErrorHandlerName] is IDOMErrorHandler handler ? handler.HandleError : (Func<IDOMError, bool>?)objects[ErrorHandlerName];

    /// <summary>Whether validation is against XML Schema. Unless "schema-type" says, it is if the document has been given one.</summary>
    public bool UsesXmlSchema => objects[SchemaTypeName] is string language
        ? language == XmlSchemaLanguage
        : SchemaLocations.Length > 0 || document.Attached<LastSchemas>() is not null;

    public string[] SchemaLocations =>
        ((string?)objects[SchemaLocationName])?.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries) ?? [];

    public IEntityResolver? SchemaResolver => (IEntityResolver?)objects[SchemaResolverName] ?? document.Attached<LastSchemas>()?.Resolver;

    private static Switches Unsupported => Characters.CanNormalize ? None : NormalizeCharacters | CheckCharacterNormalization;

    public void SetParameter(string name, Func<IDOMError, bool>? value) => SetParameter(name, (object?)value);

    public void SetParameter(string name, object? value)
    {
        string key = RequireKnown(name);
        if (Refusal(key, value) is var (code, why))
        {
            throw document.Error(code, $"the parameter {Display.Quote(key)} {why}.");
        }

        if (!Booleans.TryGetValue(key, out Parameter? parameter))
        {
            objects[key] = value;
            return;
        }

        bool on = (bool?)value ?? parameter.HoldsIn(Defaults);
        On = on ? (On | parameter.Own | parameter.AlsoOn) & ~parameter.AlsoOff : On & ~parameter.Own;
        On &= Canonical.HoldsIn(On) ? On : ~CanonicalForm;
        if (on && parameter.Own == DatatypeNormalization)
        {
            // Unlike those of "infoset", this switch may be turned off again without the parameter's becoming false.
            SetParameter("validate", true);
        }

        if (On.HasFlag(NormalizeCharacters))
        {
            document.Listener<NormalizeListener>();
        }
    }

    public object? GetParameter(string name)
    {
        string key = RequireKnown(name);
        return Booleans.TryGetValue(key, out Parameter? parameter) ? parameter.HoldsIn(On) : objects[key];
    }

    public bool CanSetParameter(string name, object? value) => KeyOf(name) is { } key && Refusal(key, value) is null;

    private static (DOMExceptionCode Code, string Why)? Refusal(string key, object? value) => (key, value) switch
    {
        (_, null) or (ErrorHandlerName, IDOMErrorHandler or Func<IDOMError, bool>) => null,
        (SchemaTypeName, DtdTypeInfo.Language or XmlSchemaLanguage) => null,
        (SchemaLocationName, string) or (SchemaResolverName, IEntityResolver) => null,
        (SchemaResolverName, _) => (DOMExceptionCode.TypeMismatch, "takes an IEntityResolver"),
        (ErrorHandlerName, _) => (DOMExceptionCode.TypeMismatch, "takes an IDOMErrorHandler, or a lambda from IDOMError to bool"),
        (SchemaTypeName, string) => (DOMExceptionCode.NotSupported, $"can only be {DtdTypeInfo.Language} or {XmlSchemaLanguage}"),
        (SchemaTypeName or SchemaLocationName, _) => (DOMExceptionCode.TypeMismatch, "takes a string"),
        (_, not bool) => (DOMExceptionCode.TypeMismatch, "takes true or false"),
        (_, true) when (Booleans[key].Own & Unsupported) != 0 =>
            (DOMExceptionCode.NotSupported, "can only be false here. Ask CanSetParameter first"),
        _ => null,
    };

    private string? KeyOf(string name) =>
        name?.ToLowerInvariant() is { } key && (Booleans.ContainsKey(key) || objects.ContainsKey(key)) ? key : null;

    private string RequireKnown(string name) =>
        KeyOf(name)
            ?? throw document.Error(
                DOMExceptionCode.NotFound, $"there is no parameter {Display.Quote(name)}. ParameterNames lists those that there are.");

    /// <summary>A parameter's own switch, and those that it turns on and off with it. It is true while they all stay so.</summary>
    private sealed record Parameter(Switches Own, Switches AlsoOn = None, Switches AlsoOff = None)
    {
        public bool HoldsIn(Switches on) => on.HasFlag(Own | AlsoOn) && (on & AlsoOff) == 0;
    }

    private sealed class StringList(IEnumerable<string> names) : FixedList<string>(names), IDOMStringList;

    /// <summary>With "normalize-characters", <see cref="INode.Normalize"/> normalizes the characters too.</summary>
    private sealed class NormalizeListener : IChangeListener
    {
        public void OnChange(in Change change, ChangeChannel channel)
        {
            if (change is { Kind: ChangeKind.Normalized, Node.Document: var document }
                && NodeState.Of(document).ConfigurationOf(document).On.HasFlag(NormalizeCharacters))
            {
                Characters.NormalizeTexts(change.Node);
            }
        }
    }
}
