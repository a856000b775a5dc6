using W3cDom.Dtd;

namespace W3cDom.Tree;

/// <summary>The one <see cref="IDOMImplementation"/> of this library. It has no state.</summary>
internal sealed class DOMImplementationImpl : IDOMImplementation
{
    private DOMImplementationImpl()
    {
    }

    public static DOMImplementationImpl Instance { get; } = new();

    // A leading "+" asks for a feature that may need GetFeature to reach. All of ours can be reached either way.
    public bool HasFeature(string feature, string? version) => (feature is ['+', .. var name] ? name : feature)?.ToUpperInvariant() switch
    {
        "XML" or "CORE" => version is null or "" or "1.0" or "2.0" or "3.0",
        "XMLVERSION" => version is null or "" or "1.0" or "1.1",
        "TRAVERSAL" or "RANGE" or "EVENTS" or "MUTATIONEVENTS" => version is null or "" or "2.0",
        _ => false,
    };

    public IDocumentType CreateDocumentType(string qualifiedName, string? publicId, string? systemId)
    {
        var standIn = new DocumentImpl();
        var declarations = new Declarations(NameRules.RequireQualifiedName(standIn, qualifiedName), publicId, systemId);
        return new DocumentTypeImpl(standIn, declarations, null) { IsUnused = true };
    }

    public IDocument CreateDocument(string? namespaceURI, string? qualifiedName, IDocumentType? doctype) =>
        CreateDocument(namespaceURI, qualifiedName, doctype, ProcessingOptions.None);

    public static DocumentImpl CreateDocument(string? namespaceURI, string? qualifiedName, IDocumentType? doctype, ProcessingOptions options)
    {
        var document = new DocumentImpl { Options = options };
        if (qualifiedName is null && !string.IsNullOrEmpty(namespaceURI))
        {
            throw document.Error(DOMExceptionCode.Namespace, "a namespace was given without a name for the root element. Give both, or neither for an empty document.");
        }

        Syntax.NodeName? name = qualifiedName is null ? null : NameRules.RequireNamespacedName(document, namespaceURI, qualifiedName);
        if (doctype is not (null or DocumentTypeImpl { IsUnused: true }))
        {
            throw document.Error(DOMExceptionCode.WrongDocument, $"the doctype {Syntax.Display.Quote(doctype.Name)} belongs to another document or implementation. Make a new one with CreateDocumentType.");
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
