namespace XmlDocumentAdapter;

internal sealed class Document(XmlDocument wrapped) : Node(wrapped), IDocument
{
    private readonly XmlDocument inner = wrapped;

    public IDocumentType? Doctype => Of<IDocumentType>(inner.DocumentType);

    public IDOMImplementation Implementation => new Implementation(inner.Implementation);

    public IElement? DocumentElement => Of<IElement>(inner.DocumentElement);

    public IElement CreateElement(string tagName) => Of<IElement>(inner.CreateElement(tagName));

    public IDocumentFragment CreateDocumentFragment() => Of<IDocumentFragment>(inner.CreateDocumentFragment());

    public IText CreateTextNode(string data) => Of<IText>(inner.CreateTextNode(data));

    public IComment CreateComment(string data) => Of<IComment>(inner.CreateComment(data));

    public ICDATASection CreateCDATASection(string data) => Of<ICDATASection>(inner.CreateCDataSection(data));

    public IProcessingInstruction CreateProcessingInstruction(string target, string data) =>
        Of<IProcessingInstruction>(inner.CreateProcessingInstruction(target, data));

    public IAttr CreateAttribute(string name) => Of<IAttr>(inner.CreateAttribute(name));

    public IEntityReference CreateEntityReference(string name) => Of<IEntityReference>(inner.CreateEntityReference(name));

    public INode ImportNode(INode importedNode, bool deep) =>
        Of<INode>(inner.ImportNode(Inner(importedNode), deep));

    public IElement CreateElementNS(string? namespaceURI, string qualifiedName) =>
        Of<IElement>(inner.CreateElement(qualifiedName, namespaceURI));

    public IAttr CreateAttributeNS(string? namespaceURI, string qualifiedName) =>
        Of<IAttr>(inner.CreateAttribute(qualifiedName, namespaceURI));

    public IElement? GetElementById(string elementId) => Of<IElement>(inner.GetElementById(elementId));

    public INodeList GetElementsByTagName(string tagname) => new NodeList(inner.GetElementsByTagName(tagname));

    public INodeList GetElementsByTagNameNS(string? namespaceURI, string localName) =>
        new NodeList(inner.GetElementsByTagName(localName, namespaceURI ?? string.Empty));
}
