namespace XmlDocumentAdapter;

internal sealed class Implementation(XmlImplementation inner) : IDOMImplementation
{
    public bool HasFeature(string feature, string? version) => inner.HasFeature(feature, version!);

    public IDocumentType CreateDocumentType(string qualifiedName, string? publicId, string? systemId) =>
        Node.Of<IDocumentType>(inner.CreateDocument().CreateDocumentType(qualifiedName, publicId, systemId, null));

    public IDocument CreateDocument(string? namespaceURI, string? qualifiedName, IDocumentType? doctype)
    {
        XmlDocument document = inner.CreateDocument();
        if (doctype is not null)
        {
            document.AppendChild(document.ImportNode(Node.Inner(doctype), deep: true));
        }

        if (qualifiedName is not null)
        {
            document.AppendChild(document.CreateElement(qualifiedName, namespaceURI));
        }

        return Node.Of<IDocument>(document);
    }
}
