using W3cDom.Syntax;

namespace W3cDom.Tree;

/// <summary><see cref="INode.Attributes"/>: a view that has no state of its own, and so is always up to date.</summary>
internal sealed class AttributeMap(ElementImpl element) : LiveList, INamedNodeMap
{
    public override int Length => element.AttributeCount;

    private ElementImpl Element => element;

    public INode? GetNamedItem(string name) => element.FindAttribute(name);

    public INode? SetNamedItem(INode arg) => element.SetAttributeNode(element.RequireAttachable(arg));

    public INode RemoveNamedItem(string name) => Remove(element.FindAttribute(name), name);

    public override INode? Item(int index) => element.AttributeAt(index);

    public INode? GetNamedItemNS(string? namespaceURI, string localName) => element.FindAttribute(namespaceURI, localName);

    public INode? SetNamedItemNS(INode arg) => element.SetAttributeNodeNS(element.RequireAttachable(arg));

    public INode RemoveNamedItemNS(string? namespaceURI, string localName) =>
        Remove(element.FindAttribute(namespaceURI, localName), $"{{{namespaceURI}}}{localName}");

    public override bool Equals(object? obj) => obj is AttributeMap other && other.Element == element;

    public override int GetHashCode() => element.GetHashCode();

    private IAttr Remove(AttrImpl? attribute, string name)
    {
        element.RequireWritable();
        if (attribute is null)
        {
            const string WayOut = "Look for it first, or use RemoveAttribute, which ignores a missing one.";
            throw element.Error(DOMExceptionCode.NotFound, $"{element.Describe()} has no attribute {Display.Quote(name)}. {WayOut}");
        }

        return element.RemoveAttributeNode(attribute);
    }
}
