using System.Xml.Schema;
using W3cDom.Syntax;
using W3cDom.Tree;

namespace W3cDom.Schema;

/// <summary>The names that a schema sees in a tree. A Level 1 name means what it would once it is saved and parsed again.</summary>
internal static class TreeNames
{
    public static (string NamespaceURI, string LocalName) Of(NamedNodeImpl node)
    {
        if (node.LocalName is { } localName)
        {
            return (node.NamespaceURI ?? string.Empty, localName);
        }

        string name = node.NodeName;
        if (node.QName.WrittenPrefix is { } prefix)
        {
            return Resolve(node, prefix) is { } uri ? (uri, name[(prefix.Length + 1)..]) : (string.Empty, name);
        }

        return (node is ElementImpl ? Resolve(node, string.Empty) ?? string.Empty : string.Empty, name);
    }

    /// <summary>The namespace of a prefix at an element or an attribute; null if it has none.</summary>
    public static string? Resolve(NodeImpl node, string prefix)
    {
        for (NodeImpl? above = node; above is not null; above = above.ParentOrOwner)
        {
            if (above is ElementImpl { LocalName: not null } && (above.Prefix ?? string.Empty) == prefix)
            {
                return above.NamespaceURI;
            }

            if (above is ElementImpl element && NamespaceScope.Declared(element, prefix) is { } uri)
            {
                return NodeName.NoneIfEmpty(uri);
            }
        }

        return XmlNamespaces.ReservedNamespace(prefix);
    }

    /// <summary>An element's attribute in the <c>xsi:</c> namespace.</summary>
    public static AttrImpl? Xsi(ElementImpl element, string localName)
    {
        AttrImpl? attribute = element.FirstAttribute;
        while (attribute is not null && Of(attribute) != (XmlSchema.InstanceNamespace, localName))
        {
            attribute = attribute.NextAttribute;
        }

        return attribute;
    }

    /// <summary>The name for a new attribute of an element. Where its namespace has no prefix, the serializer picks one.</summary>
    public static NodeName ForAttribute(ElementImpl element, string namespaceURI, string localName)
    {
        string? prefix = namespaceURI.Length == 0 ? null
            : XmlNamespaces.ReservedPrefix(namespaceURI)
            ?? NamespaceScope.InScope(element).FirstOrDefault(binding => binding.Prefix.Length > 0 && binding.Uri == namespaceURI).Prefix;
        return NodeName.InNamespace(NodeName.NoneIfEmpty(namespaceURI), prefix is null ? localName : $"{prefix}:{localName}");
    }
}
