namespace W3cDom.Conformance.DomSuite;

/// <summary>Plugs this library into the suite.</summary>
public sealed class W3cDomAdapter : IDomAdapter
{
    public IDOMImplementation Implementation { get; } = new WithFourthEditionNames();

    public IDocument Load(string path, LoadSettings settings) => DOMParser.Load(path, new ParseOptions
    {
        NamespaceAware = settings.NamespaceAware,
        Validate = settings.Validating,
        ExpandEntityReferences = settings.ExpandEntityReferences,
        Coalescing = settings.Coalescing,
        IgnoreElementContentWhitespace = settings.IgnoringElementContentWhitespace,
        Resolver = new FileEntityResolver(Path.GetDirectoryName(path)),
    });

    // The suite is older than the Fifth Edition of XML 1.0, and expects new documents to refuse the names that it added.
    private sealed class WithFourthEditionNames : IDOMImplementation
    {
        public bool HasFeature(string feature, string version) => DOMImplementation.HasFeature(feature, version);

        public IDocumentType CreateDocumentType(string qualifiedName, string publicId, string systemId) =>
            DOMImplementation.CreateDocumentType(qualifiedName, publicId, systemId);

        public IDocument CreateDocument(string namespaceURI, string qualifiedName, IDocumentType doctype) =>
            DOMImplementation.CreateDocument(namespaceURI, qualifiedName, doctype, ProcessingOptions.FourthEditionNames);
    }
}
