using W3cDom.Syntax;

namespace W3cDom.Tree;

/// <summary>What the <c>xmlns</c> attributes of an element and its ancestors declare. The prefix "" is the default namespace.</summary>
internal static class NamespaceScope
{
    /// <summary>The value of the element's own declaration of a prefix: "" if it undeclares it, null if there is none.</summary>
    public static string? Declared(ElementImpl element, string prefix) => element.FindAttributeValue(XmlNamespaces.DeclarationName(prefix));

    /// <summary>The namespace of a prefix by the nearest declaration; null if it has none.</summary>
    public static string? Resolve(ElementImpl element, string prefix)
    {
        if (XmlNamespaces.ReservedNamespace(prefix) is { } reserved)
        {
            return reserved;
        }

        string name = XmlNamespaces.DeclarationName(prefix);
        for (NodeImpl? node = element; node is not null; node = node.Parent)
        {
            if ((node as ElementImpl)?.FindAttributeValue(name) is { } uri)
            {
                return NodeName.NoneIfEmpty(uri);
            }
        }

        return null;
    }

    /// <summary>The element's own declarations, in order.</summary>
    public static IEnumerable<(string Prefix, string Uri)> DeclaredOn(ElementImpl element)
    {
        for (AttrImpl? attribute = element.FirstAttribute; attribute is not null; attribute = attribute.NextAttribute)
        {
            if (XmlNamespaces.DeclaredPrefix(attribute.Name) is { } prefix)
            {
                yield return (prefix, attribute.Value);
            }
        }
    }

    /// <summary>The declarations in force at an element, nearest first, without those that are shadowed or undeclared.</summary>
    public static IEnumerable<(string Prefix, string Uri)> InScope(ElementImpl element)
    {
        var seen = new HashSet<string>();
        for (NodeImpl? node = element; node is not null; node = node.Parent)
        {
            foreach ((string prefix, string uri) in node is ElementImpl holder ? DeclaredOn(holder) : [])
            {
                if (seen.Add(prefix) && uri.Length > 0)
                {
                    yield return (prefix, uri);
                }
            }
        }
    }

    /// <summary>
    /// What prefixes mean in a node's content once it is written: like <see cref="InScope"/>, but the name of an element binds
    /// its own prefix, whether or not that is declared.
    /// </summary>
    public static Dictionary<string, string> ForContentOf(NodeImpl parent)
    {
        var scope = new Dictionary<string, string>();
        for (NodeImpl? node = parent; node is not null; node = node.Parent)
        {
            if (node is ElementImpl { LocalName: not null } and not { Prefix: not null, NamespaceURI: null })
            {
                scope.TryAdd(node.Prefix ?? string.Empty, node.NamespaceURI ?? string.Empty);
            }

            foreach ((string prefix, string uri) in node is ElementImpl holder ? DeclaredOn(holder) : [])
            {
                scope.TryAdd(prefix, uri);
            }
        }

        return scope
            .Where(binding => binding.Value.Length > 0 && XmlNamespaces.WhyNotBindable(binding.Key, binding.Value, xml11: false) is null)
            .ToDictionary();
    }

    /// <summary>
    /// <see cref="ProcessingOptions.AddNamespaces"/>: declares the namespace of the element, or of one of its attributes, if that is
    /// missing.
    /// </summary>
    public static void DeclareIfMissing(ElementImpl element, NamedNodeImpl user)
    {
        if ((element.Document.Options & ProcessingOptions.AddNamespaces) == 0 || user.NamespaceURI is not { } uri)
        {
            return;
        }

        // An attribute cannot use the default namespace, nor take a prefix from the element; the serializer picks one for it.
        string prefix = user.Prefix ?? string.Empty;
        bool usable = user == element || (prefix.Length > 0 && (prefix != element.Prefix || uri == element.NamespaceURI));
        if (usable && XmlNamespaces.WhyNotBindable(prefix, uri, xml11: false) is null && Declared(element, prefix) is null
            && Resolve(element, prefix) != uri)
        {
            element.SetAttributeNS(XmlNamespaces.Xmlns, XmlNamespaces.DeclarationName(prefix), uri);
        }
    }
}
