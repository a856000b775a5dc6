using W3cDom.Level3;
using W3cDom.Syntax;
using W3cDom.Tree;

namespace W3cDom.Schema;

/// <summary>The step of <c>NormalizeDocument</c> that validates against XML Schema. It is Level 3's only way into this module.</summary>
internal static class SchemaNormalization
{
    public static List<Finding> Run(DocumentImpl document, Configuration configuration)
    {
        SchemaSource source;
        try
        {
            source = new SchemaSource(GivenSchemas(document, configuration), configuration.SchemaResolver);
        }
        catch (SchemaException fault)
        {
            return [.. fault.Errors.Select(error => new Finding(document, "schema-error", error.ToString()) { RelatedException = fault })];
        }

        bool hasSchema = source.Given is not null || TreeAssessment.HintsUnder(document).Any();
        if (!hasSchema && configuration.On.HasFlag(Switches.ValidateIfSchema))
        {
            return [];
        }

        var edits = new TreeEdits(normalizesValues: configuration.On.HasFlag(Switches.DatatypeNormalization));
        List<SchemaError> errors = TreeAssessment.Run(document, source, edits);
        return errors.ConvertAll(error => new Finding((NodeImpl)error.Node!, "validation-error", error.Message));
    }

    private static CompiledSchemas? GivenSchemas(DocumentImpl document, Configuration configuration)
    {
        if (configuration.SchemaLocations is not { Length: > 0 } locations)
        {
            return (CompiledSchemas?)document.Attached<LastSchemas>()?.Value;
        }

        var loader = new SchemaLoader(configuration.SchemaResolver);
        foreach (string location in locations)
        {
            loader.AddLocation(location, document.Uri ?? UriReference.OfFile("./"));
        }

        return loader.Compile();
    }
}
