namespace XmlDocumentAdapter;

internal sealed class Notation(XmlNotation wrapped) : Node(wrapped), INotation
{
    private readonly XmlNotation inner = wrapped;

    public string? PublicId => NullIfEmpty(inner.PublicId);

    public string? SystemId => NullIfEmpty(inner.SystemId);
}
