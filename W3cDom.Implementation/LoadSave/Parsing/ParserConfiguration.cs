using W3cDom.Level3;

namespace W3cDom.LoadSave;

/// <summary>The parameters of a parser.</summary>
internal sealed class ParserConfiguration : LSConfiguration
{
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

    /// <summary>The options that the program gave, with the standard's parameters in place of those that say the same.</summary>
    public ParseOptions ToOptions()
    {
        ParseOptions given = (ParseOptions?)parseOptions.Value ?? ParseOptions.Default;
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
            Resolver = resourceResolver.Value is ILSResourceResolver resolver ? new Resources(resolver, given.Resolver) : given.Resolver,
        };
    }

    protected override object? DefaultOfCore(string name) => name?.ToLowerInvariant() switch
    {
        "infoset" => true,
        "entities" or "cdata-sections" => false,
        _ => null,
    };
}
