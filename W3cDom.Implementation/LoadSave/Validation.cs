using W3cDom.Level3;
using W3cDom.Schema;
using W3cDom.Tree;

namespace W3cDom.LoadSave;

/// <summary>The parameters "validate" and "validate-if-schema", for one call: against the DTD or against XML Schema.</summary>
internal sealed class Validation(LSConfiguration configuration)
{
    private static readonly string[] SchemaParameters = ["datatype-normalization", "validate-if-schema", "schema-location"];

    private readonly List<XmlDiagnostic> againstDtd = [];
    private readonly string? language = (string?)configuration.GetParameter("schema-type");

    private bool IsAsked => configuration.Has(Switches.Validate) || configuration.Has(Switches.ValidateIfSchema);

    /// <summary>The parser checks a DTD as it reads, for only it sees all that one constrains. XML Schema needs the places kept.</summary>
    public ParseOptions Prepare(ParseOptions options) => !IsAsked ? options : options with
    {
        Validate = language is null or DtdTypeInfo.Language,
        ValidationHandler = againstDtd.Add,
        KeepPositions = options.KeepPositions || language != DtdTypeInfo.Language,
    };

    /// <summary>The errors of a document that was read with the prepared options. It gets a schema's defaults and types.</summary>
    public IEnumerable<IDOMError> AfterParsing(DocumentImpl document) =>
        UsesXmlSchema(document) ? AgainstXmlSchema(document)
        : UsesDtd(document) ? againstDtd.Select(found => ParseErrors.Of(found, document.Uri))
        : [];

    /// <summary>The errors of a document, which is not changed.</summary>
    public IEnumerable<IDOMError> BeforeWriting(DocumentImpl document) =>
        UsesXmlSchema(document) ? AgainstXmlSchemaUnchanged(document)
        : UsesDtd(document) ? new TreeValidation(document).Check()
        : [];

    private static bool HasGrammar(DocumentImpl document) =>
        document.Declarations is { IsIncomplete: true } or { Elements.Count: > 0 };

    private bool UsesDtd(DocumentImpl document) => configuration.Has(Switches.Validate) || (IsAsked && HasGrammar(document));

    // Where the program has chosen no language, the schemas that it gave come first, then the DTD, then those that the document names.
    private bool UsesXmlSchema(DocumentImpl document) => IsAsked && (language is not null
        ? language != DtdTypeInfo.Language
        : configuration.GetParameter("schema-location") is not null
            || document.Attached<LastSchemas>() is not null
            || (!HasGrammar(document) && TreeAssessment.HintsUnder(document).Any()));

    private List<Finding> AgainstXmlSchema(DocumentImpl document)
    {
        var settings = new Configuration(document);
        foreach (string name in SchemaParameters)
        {
            settings.SetParameter(name, configuration.GetParameter(name));
        }

        settings.SetParameter("schema-resolver", configuration.SchemaResolver);
        return SchemaNormalization.Run(document, settings);
    }

    // Validation gives a tree defaults and types, so a copy takes them.
    private IEnumerable<IDOMError> AgainstXmlSchemaUnchanged(DocumentImpl document)
    {
        var copy = (DocumentImpl)Cloning.Clone(document, deep: true);
        if (document.Attached<LastSchemas>() is { } last)
        {
            LastSchemas copied = copy.Attach<LastSchemas>();
            (copied.Value, copied.Resolver) = (last.Value, last.Resolver);
        }

        Dictionary<NodeImpl, NodeImpl> originals = Walks.NodesAndAttributes(copy).Zip(Walks.NodesAndAttributes(document)).ToDictionary();
        return from found in AgainstXmlSchema(copy)
               let node = originals.GetValueOrDefault((NodeImpl)found.RelatedNode!, document)
               select new Finding(node, found.Type, found.Message) { RelatedException = found.RelatedException };
    }
}
