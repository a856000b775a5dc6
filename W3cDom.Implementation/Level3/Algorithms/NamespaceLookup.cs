using W3cDom.Syntax;
using W3cDom.Tree;

namespace W3cDom.Level3;

/// <summary>
/// The look-ups of appendix B of Level 3 Core. Unlike <see cref="NamespaceScope"/>, they take an element's own name as a
/// declaration, so they also work in a tree that was built without <c>xmlns</c> attributes.
/// </summary>
internal static class NamespaceLookup
{
    public static string? NamespaceOf(NodeImpl node, string prefix)
    {
        foreach (ElementImpl element in ElementsFrom(node))
        {
            string? named = (element.Prefix ?? string.Empty) == prefix ? element.NamespaceURI : null;
            if ((named ?? NamespaceScope.Declared(element, prefix)) is { } uri)
            {
                return NodeName.NoneIfEmpty(uri);
            }
        }

        return null;
    }

    public static string? PrefixOf(NodeImpl node, string namespaceURI)
    {
        var seen = new HashSet<string> { string.Empty };
        foreach (ElementImpl element in ElementsFrom(node))
        {
            (string Prefix, string Uri) ofName = (element.Prefix ?? string.Empty, element.NamespaceURI ?? string.Empty);
            foreach ((string prefix, string uri) in NamespaceScope.DeclaredOn(element).Prepend(ofName))
            {
                if (seen.Add(prefix) && uri == namespaceURI)
                {
                    return prefix;
                }
            }
        }

        return null;
    }

    public static bool IsDefault(NodeImpl node, string? namespaceURI)
    {
        foreach (ElementImpl element in ElementsFrom(node))
        {
            string? uri = element.Prefix is null ? element.NamespaceURI ?? string.Empty : NamespaceScope.Declared(element, string.Empty);
            if (uri is not null)
            {
                return uri == (namespaceURI ?? string.Empty);
            }
        }

        return false;
    }

    // The elements at and above a node, nearest first. A document answers for its root.
    private static IEnumerable<ElementImpl> ElementsFrom(NodeImpl node)
    {
        NodeImpl? start = node is DocumentImpl document ? (NodeImpl?)document.DocumentElement : node;
        for (NodeImpl? above = start; above is not null; above = above.ParentOrOwner)
        {
            if (above is ElementImpl element)
            {
                yield return element;
            }
        }
    }
}
