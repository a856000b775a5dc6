using W3cDom.Level3;
using W3cDom.Schema;

namespace W3cDom.Conformance.DomSuite;

/// <summary>Plugs this library into the suite.</summary>
/// <param name="processing">What every document gets, loaded or created.</param>
public sealed class W3cDomAdapter(ProcessingOptions processing) : IDomAdapter
{
    public W3cDomAdapter()
        : this(ProcessingOptions.None)
    {
    }

    public static IEnumerable<Type> Modules => typeof(DOMParser).Assembly.GetExportedTypes()
        .Where(type => type.Namespace is "W3cDom.Level3" or "W3cDom.Events" or "W3cDom.LoadSave" or "W3cDom.XPath");

    public IDOMImplementation Implementation { get; } = new WithOptions(processing);

    public IEnumerable<Type> ModuleTypes => Modules;

    public IDocument Load(string path, LoadSettings settings)
    {
        var resolver = new FileEntityResolver(Path.GetDirectoryName(path));
        var options = new ParseOptions
        {
            NamespaceAware = settings.NamespaceAware,
            Validate = settings.Validating,
            ExpandEntityReferences = settings.ExpandEntityReferences,
            Coalescing = settings.Coalescing,
            IgnoreElementContentWhitespace = settings.IgnoringElementContentWhitespace,
            ProcessingOptions = processing,
            Resolver = resolver,
        };
        IDocument document = settings.SchemaValidating
            ? SchemaValidator.FromSchemaLocations(resolver).Load(path, options)
            : DOMParser.Load(path, options);
        document.DomConfig.SetParameter("schema-resolver", resolver);
        return document;
    }

    private sealed class WithOptions(ProcessingOptions processing) : IDOMImplementation
    {
        public bool HasFeature(string feature, string version) => DOMImplementation.HasFeature(feature, version);

        public IDocumentType CreateDocumentType(string qualifiedName, string publicId, string systemId) =>
            DOMImplementation.CreateDocumentType(qualifiedName, publicId, systemId);

        public IDocument CreateDocument(string namespaceURI, string qualifiedName, IDocumentType doctype) =>
            DOMImplementation.CreateDocument(namespaceURI, qualifiedName, doctype, processing);
    }
}
