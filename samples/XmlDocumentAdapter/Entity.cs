namespace XmlDocumentAdapter;

internal sealed class Entity(XmlEntity wrapped) : Node(wrapped), IEntity
{
    private readonly XmlEntity inner = wrapped;

    public string? PublicId => NullIfEmpty(inner.PublicId);

    public string? SystemId => NullIfEmpty(inner.SystemId);

    public string? NotationName => inner.NotationName;
}
