using W3cDom.Dtd;
using W3cDom.LoadSave;
using W3cDom.Tree;

namespace W3cDom.Features;

/// <summary>The one <see cref="IDOMImplementation"/> of this library. It has no state.</summary>
internal sealed class DOMImplementationImpl : IDOMImplementation, IDOMImplementationLS
{
    private DOMImplementationImpl()
    {
    }

    public static DOMImplementationImpl Instance { get; } = new();

    public bool HasFeature(string feature, string? version) => FeatureTable.Has(feature, version);

    public IDocumentType CreateDocumentType(string qualifiedName, string? publicId, string? systemId)
    {
        var standIn = new DocumentImpl();
        var declarations = new Declarations(NameRules.RequireQualifiedName(standIn, qualifiedName), publicId, systemId);
        return new DocumentTypeImpl(standIn, declarations, null) { IsUnused = true };
    }

    public IDocument CreateDocument(string? namespaceURI, string? qualifiedName, IDocumentType? doctype) =>
        CreateDocument(namespaceURI, qualifiedName, doctype, ProcessingOptions.None);

    public ILSParser CreateLSParser(DOMImplementationLSMode mode, string? schemaType) => new LSParser(mode, schemaType);

    public ILSSerializer CreateLSSerializer() => new LSSerializer();

    public ILSInput CreateLSInput() => new LSInput();

    public ILSOutput CreateLSOutput() => new LSOutput();

    public static DocumentImpl CreateDocument(
        string? namespaceURI, string? qualifiedName, IDocumentType? doctype, ProcessingOptions options)
    {
        var document = new DocumentImpl { Options = options };
        if (qualifiedName is null && !string.IsNullOrEmpty(namespaceURI))
        {
            throw document.Error(
                DOMExceptionCode.Namespace,
                "a namespace was given without a name for the root element. Give both, or neither for an empty document.");
        }

        Syntax.NodeName? name = qualifiedName is null ? null : NameRules.RequireNamespacedName(document, namespaceURI, qualifiedName);
        if (doctype is not (null or DocumentTypeImpl { IsUnused: true }))
        {
            string what = $"the doctype {Syntax.Display.Quote(doctype.Name)} belongs to another document or implementation.";
            throw document.Error(DOMExceptionCode.WrongDocument, $"{what} Make a new one with CreateDocumentType.");
        }

        if (doctype is not null)
        {
            document.AppendChild(doctype);
        }

        if (name is not null)
        {
            document.AppendChild(document.NewElement(name));
        }

        return document;
    }
}
