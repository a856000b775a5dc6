namespace XmlDocumentAdapter;

internal sealed class DocumentType(XmlDocumentType wrapped) : Node(wrapped), IDocumentType
{
    private readonly XmlDocumentType inner = wrapped;

    public string Name => inner.Name;

    public INamedNodeMap Entities => new NodeMap(inner.Entities);

    public INamedNodeMap Notations => new NodeMap(inner.Notations);

    public string? PublicId => NullIfEmpty(inner.PublicId);

    public string? SystemId => NullIfEmpty(inner.SystemId);

    public string? InternalSubset => NullIfEmpty(inner.InternalSubset);
}
