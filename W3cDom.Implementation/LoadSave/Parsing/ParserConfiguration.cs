using W3cDom.Level3;

namespace W3cDom.LoadSave;

/// <summary>The parameters of a parser.</summary>
internal sealed class ParserConfiguration : LSConfiguration
{
    private const string XmlSchemaLanguage = "http://www.w3.org/2001/XMLSchema";

    private readonly Parameter disallowDoctype;
    private readonly Parameter resourceResolver;
    private readonly Parameter parseOptions;

    public ParserConfiguration()
    {
        disallowDoctype = AddFlag("disallow-doctype", false);
        resourceResolver = AddObject<ILSResourceResolver>("resource-resolver");
        parseOptions = AddObject<ParseOptions>("w3cdom-parse-options");

        // These two are about protocols, and files have neither a charset nor a media type.
        AddFlag("charset-overrides-xml-encoding", true);
        AddFixed("supported-media-types-only", false);
        AddFixed("well-formed", true);
        SetParameter("infoset", true);
    }

    public override IEntityResolver? SchemaResolver => ResolverFor(XmlSchemaLanguage, base.SchemaResolver ?? Given.Resolver);

    private ParseOptions Given => (ParseOptions?)parseOptions.Value ?? ParseOptions.Default;

    /// <summary>The options that the program gave, with the standard's parameters in place of those that say the same.</summary>
    public ParseOptions ToOptions()
    {
        ParseOptions given = Given;
        return given with
        {
            NamespaceAware = Has(Switches.Namespaces),
            ExpandEntityReferences = !Has(Switches.Entities),
            Coalescing = !Has(Switches.CDataSections),
            IgnoreComments = !Has(Switches.Comments),
            IgnoreElementContentWhitespace = !Has(Switches.ElementContentWhitespace),
            RefuseDoctype = disallowDoctype.IsOn || given.RefuseDoctype,
            Validate = false,
            ValidationHandler = null,
            Recover = false,
            Resolver = ResolverFor(DtdTypeInfo.Language, given.Resolver),
        };
    }

    protected override object? DefaultOfCore(string name) => name?.ToLowerInvariant() switch
    {
        "infoset" => true,
        "entities" or "cdata-sections" => false,
        _ => null,
    };

    private IEntityResolver? ResolverFor(string type, IEntityResolver? allowed) =>
        resourceResolver.Value is ILSResourceResolver resolver ? new Resources(resolver, type, allowed) : allowed;
}
