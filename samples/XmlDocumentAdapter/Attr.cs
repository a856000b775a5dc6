namespace XmlDocumentAdapter;

internal sealed class Attr(XmlAttribute wrapped) : Node(wrapped), IAttr
{
    private readonly XmlAttribute inner = wrapped;

    public string Name => inner.Name;

    public bool Specified => inner.Specified;

    public string Value { get => inner.Value; set => inner.Value = value; }

    public IElement? OwnerElement => Of<IElement>(inner.OwnerElement);
}
