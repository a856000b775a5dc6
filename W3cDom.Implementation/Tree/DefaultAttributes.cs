using W3cDom.Dtd;
using W3cDom.Syntax;

namespace W3cDom.Tree;

/// <summary>Gives elements the attributes for which their document's DTD has a default.</summary>
internal static class DefaultAttributes
{
    /// <summary>Adds each default that the element lacks.</summary>
    public static void Add(ElementImpl element)
    {
        if (element.Declaration is not { Defaults.Count: > 0 } declaration)
        {
            return;
        }

        foreach (AttributeDecl attribute in declaration.Defaults)
        {
            if (element.FindAttribute(attribute.Name) is null)
            {
                element.LinkAttribute(
                    new AttrImpl(element.Document, NameFor(element, declaration, attribute.Name), attribute.DefaultValue, defaulted: true),
                    null);
            }
        }
    }

    /// <summary>Removes the attributes that only a default put there, for an element to which that default no longer applies.</summary>
    public static void Remove(ElementImpl element)
    {
        for (AttrImpl? attribute = element.FirstAttribute, next; attribute is not null; attribute = next)
        {
            next = attribute.NextAttribute;
            if (!attribute.Specified)
            {
                element.UnlinkAttribute(attribute);
            }
        }
    }

    /// <summary>The attribute that takes the place of one that is removed; null if it has no default.</summary>
    public static AttrImpl? ReplacementFor(ElementImpl element, AttrImpl removed) =>
        element.Declaration?.FindAttribute(removed.Name)?.DefaultValue is { } value
            ? new AttrImpl(element.Document, removed.QName, value, defaulted: true)
            : null;

    // A DTD knows no namespaces. Where a default's prefix cannot be resolved it gets a Level 1 name, and is written by that.
    private static NodeName NameFor(ElementImpl element, ElementDecl declaration, string name)
    {
        if (element.LocalName is null || !XmlNames.HasQualifiedForm(name))
        {
            return new NodeName(name);
        }

        if (NodeName.InNamespace(null, name).Prefix is not { } prefix)
        {
            return NodeName.InNamespace(name == "xmlns" ? XmlNamespaces.Xmlns : null, name);
        }

        string? uri = prefix == element.Prefix ? element.NamespaceURI
            : NamespaceScope.Declared(element, prefix)
            ?? declaration.FindAttribute(XmlNamespaces.DeclarationName(prefix))?.DefaultValue
            ?? NamespaceScope.Resolve(element, prefix);
        return string.IsNullOrEmpty(uri) ? new NodeName(name) : NodeName.InNamespace(uri, name);
    }
}
