namespace XmlDocumentAdapter;

internal sealed class Element(XmlElement wrapped) : Node(wrapped), IElement
{
    private readonly XmlElement inner = wrapped;

    public string TagName => inner.Name;

    public string GetAttribute(string name) => inner.GetAttribute(name);

    public void SetAttribute(string name, string value) => inner.SetAttribute(name, value);

    public void RemoveAttribute(string name) => inner.RemoveAttribute(name);

    public IAttr? GetAttributeNode(string name) => Of<IAttr>(inner.GetAttributeNode(name));

    public IAttr? SetAttributeNode(IAttr newAttr) => Of<IAttr>(inner.SetAttributeNode((XmlAttribute)Inner(newAttr)));

    public IAttr RemoveAttributeNode(IAttr oldAttr) => Of<IAttr>(inner.RemoveAttributeNode((XmlAttribute)Inner(oldAttr)))!;

    public string GetAttributeNS(string? namespaceURI, string localName) => inner.GetAttribute(localName, namespaceURI ?? string.Empty);

    public void SetAttributeNS(string? namespaceURI, string qualifiedName, string value)
    {
        XmlAttribute attribute = inner.OwnerDocument.CreateAttribute(qualifiedName, namespaceURI);
        attribute.Value = value;
        inner.SetAttributeNode(attribute);
    }

    public void RemoveAttributeNS(string? namespaceURI, string localName) => inner.RemoveAttribute(localName, namespaceURI ?? string.Empty);

    public IAttr? GetAttributeNodeNS(string? namespaceURI, string localName) =>
        Of<IAttr>(inner.GetAttributeNode(localName, namespaceURI ?? string.Empty));

    public IAttr? SetAttributeNodeNS(IAttr newAttr) => SetAttributeNode(newAttr);

    public bool HasAttribute(string name) => inner.HasAttribute(name);

    public bool HasAttributeNS(string? namespaceURI, string localName) => inner.HasAttribute(localName, namespaceURI ?? string.Empty);

    public INodeList GetElementsByTagName(string name) => new NodeList(inner.GetElementsByTagName(name));

    public INodeList GetElementsByTagNameNS(string? namespaceURI, string localName) =>
        new NodeList(inner.GetElementsByTagName(localName, namespaceURI ?? string.Empty));
}
