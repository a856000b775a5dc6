using W3cDom.LoadSave;

namespace W3cDom.Conformance.DomSuite;

/// <summary>Plugs this library into the tests of Load and Save, which expect a parser to read what their fixtures name.</summary>
/// <param name="fixtures">The one folder that each parser is allowed to open.</param>
internal sealed class W3cDomLoadSaveAdapter(string fixtures) : IDomAdapter, IDOMImplementation, IDOMImplementationLS
{
    private readonly IDOMImplementationLS real = (IDOMImplementationLS)DOMImplementation.Instance;

    public IDOMImplementation Implementation => this;

    public IEnumerable<Type> ModuleTypes => W3cDomAdapter.Modules;

    public IDocument Load(string path, LoadSettings settings) => new W3cDomAdapter().Load(path, settings);

    public ILSParser CreateLSParser(DOMImplementationLSMode mode, string schemaType)
    {
        ILSParser parser = real.CreateLSParser(mode, schemaType);
        parser.DomConfig.SetParameter("w3cdom-parse-options", new ParseOptions { Resolver = new FileEntityResolver(fixtures) });
        return parser;
    }

    public ILSSerializer CreateLSSerializer() => real.CreateLSSerializer();

    public ILSInput CreateLSInput() => real.CreateLSInput();

    public ILSOutput CreateLSOutput() => real.CreateLSOutput();

    public bool HasFeature(string feature, string version) => DOMImplementation.HasFeature(feature, version);

    public IDocumentType CreateDocumentType(string qualifiedName, string publicId, string systemId) =>
        DOMImplementation.CreateDocumentType(qualifiedName, publicId, systemId);

    public IDocument CreateDocument(string namespaceURI, string qualifiedName, IDocumentType doctype) =>
        DOMImplementation.CreateDocument(namespaceURI, qualifiedName, doctype);
}
