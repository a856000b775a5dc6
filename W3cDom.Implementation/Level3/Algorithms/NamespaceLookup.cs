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
            foreach ((string prefix, string uri) in NamespaceScope.DeclaredOn(element).Prepend((element.Prefix ?? string.Empty, element.NamespaceURI ?? string.Empty)))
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
            if ((element.Prefix is null ? element.NamespaceURI ?? string.Empty : NamespaceScope.Declared(element, string.Empty)) is { } uri)
            {
                return uri == (namespaceURI ?? string.Empty);
            }
        }

        return false;
    }

    // The elements at and above a node, nearest first. A document answers for its root.
    private static IEnumerable<ElementImpl> ElementsFrom(NodeImpl node)
    {
        for (NodeImpl? above = node is DocumentImpl document ? (NodeImpl?)document.DocumentElement : node; above is not null; above = above.ParentOrOwner)
        {
            if (above is ElementImpl element)
            {
                yield return element;
            }
        }
    }
}
