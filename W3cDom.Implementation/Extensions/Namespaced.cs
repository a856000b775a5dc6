using W3cDom.Extensions;
using W3cDom.Syntax;
using W3cDom.Tree;

namespace W3cDom;

/// <summary>
/// Look-ups in the <c>xmlns</c> attributes of an element and its ancestors. As an argument, a null or empty prefix means the
/// default namespace. As a result, null means that there is none and "" means the default namespace.
/// </summary>
public static class Namespaced
{
    extension(IElement element)
    {
        /// <summary>Whether this element itself declares the prefix.</summary>
        public bool ContainsMapping(string? prefix) => NamespaceScope.Declared(Own.Element(element), prefix ?? string.Empty) is not null;

        /// <summary>The namespace that this element itself declares for the prefix; null if it declares none.</summary>
        public string? GetNamespace(string? prefix) => NodeName.NoneIfEmpty(NamespaceScope.Declared(Own.Element(element), prefix ?? string.Empty));

        /// <summary>The namespace of the prefix by the nearest declaration, here or above; null if there is none.</summary>
        public string? ResolveNamespace(string? prefix) => NamespaceScope.Resolve(Own.Element(element), prefix ?? string.Empty);

        /// <summary>Whether this element itself declares a prefix, or the default, for the namespace.</summary>
        public bool ContainsMappedNamespace(string namespaceURI) => element.GetPrefix(namespaceURI) is not null;

        /// <summary>The first prefix that this element itself declares for the namespace.</summary>
        public string? GetPrefix(string namespaceURI) => PrefixesOf(NamespaceScope.DeclaredOn(Own.Element(element)), namespaceURI).FirstOrDefault();

        /// <summary>The closest prefix for the namespace, here or above, that no nearer declaration hides.</summary>
        public string? ResolvePrefix(string namespaceURI) =>
            XmlNamespaces.ReservedPrefix(namespaceURI) ?? PrefixesOf(NamespaceScope.InScope(Own.Element(element)), namespaceURI).FirstOrDefault();
    }

    private static IEnumerable<string> PrefixesOf(IEnumerable<(string Prefix, string Uri)> declarations, string namespaceURI) =>
        declarations.Where(declaration => declaration.Uri == namespaceURI && declaration.Uri.Length > 0).Select(declaration => declaration.Prefix);
}
