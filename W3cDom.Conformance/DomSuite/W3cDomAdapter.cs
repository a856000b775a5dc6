namespace W3cDom.Conformance.DomSuite;

/// <summary>Plugs this library into the suite.</summary>
public sealed class W3cDomAdapter : IDomAdapter
{
    public IDOMImplementation Implementation => DOMImplementation.Instance;

    public IDocument Load(string path, LoadSettings settings) => DOMParser.Load(path, new ParseOptions
    {
        NamespaceAware = settings.NamespaceAware,
        Validate = settings.Validating,
        ExpandEntityReferences = settings.ExpandEntityReferences,
        Coalescing = settings.Coalescing,
        IgnoreElementContentWhitespace = settings.IgnoringElementContentWhitespace,
        Resolver = new FileEntityResolver(Path.GetDirectoryName(path)),
    });
}
