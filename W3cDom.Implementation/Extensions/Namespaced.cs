using W3cDom.Extensions;
using W3cDom.Level3;
using W3cDom.Syntax;
using W3cDom.Tree;

namespace W3cDom;

/// <summary>
/// Look-ups and edits in the <c>xmlns</c> attributes of an element and its ancestors. As an argument, a null or empty prefix means the
/// default namespace. As a result, null means that there is none and "" means the default namespace.
/// </summary>
public static class Namespaced
{
    extension(IElement element)
    {
        /// <summary>Whether this element itself declares the prefix.</summary>
        public bool ContainsMapping(string? prefix) => NamespaceScope.Declared(Own.Element(element), prefix ?? string.Empty) is not null;

        /// <summary>The namespace that this element itself declares for the prefix; null if it declares none.</summary>
        public string? GetNamespace(string? prefix) =>
            NodeName.NoneIfEmpty(NamespaceScope.Declared(Own.Element(element), prefix ?? string.Empty));

        /// <summary>The namespace of the prefix by the nearest declaration, here or above; null if there is none.</summary>
        public string? ResolveNamespace(string? prefix) => NamespaceScope.Resolve(Own.Element(element), prefix ?? string.Empty);

        /// <summary>Whether this element itself declares a prefix, or the default, for the namespace.</summary>
        public bool ContainsMappedNamespace(string namespaceURI) => element.GetPrefix(namespaceURI) is not null;

        /// <summary>The first prefix that this element itself declares for the namespace.</summary>
        public string? GetPrefix(string namespaceURI) =>
            PrefixesOf(NamespaceScope.DeclaredOn(Own.Element(element)), namespaceURI).FirstOrDefault();

        /// <summary>The closest prefix for the namespace, here or above, that no nearer declaration hides.</summary>
        public string? ResolvePrefix(string namespaceURI) =>
            XmlNamespaces.ReservedPrefix(namespaceURI)
                ?? PrefixesOf(NamespaceScope.InScope(Own.Element(element)), namespaceURI).FirstOrDefault();

        /// <summary>All prefixes that stand for the namespace here, the closest first.</summary>
        public IReadOnlyList<string> ResolvePrefixes(string namespaceURI) =>
            XmlNamespaces.ReservedPrefix(namespaceURI) is { } reserved
                ? [reserved]
                : [.. PrefixesOf(NamespaceScope.InScope(Own.Element(element)), namespaceURI)];

        /// <summary>The namespace of each prefix that is declared here or above and not hidden, the closest first.</summary>
        public IReadOnlyDictionary<string, string> GetNamespacesInScope() =>
            new OrderedDictionary<string, string>(
                NamespaceScope.InScope(Own.Element(element)).Select(declaration => KeyValuePair.Create(declaration.Prefix, declaration.Uri)));

        /// <summary>
        /// The declarations that this subtree needs from outside: the prefixes that its element and attribute names use
        /// where it does not declare them, in the order of first use, each with its namespace at that use.
        /// </summary>
        public IReadOnlyDictionary<string, string> GetRequiredNamespaces() => RequiredNamespaces.Of(Own.Element(element));

        /// <summary>Adds or changes this element's declaration of a prefix. No node changes its namespace.</summary>
        /// <exception cref="DOMException">
        /// NAMESPACE_ERR: Namespaces in XML forbids the declaration, or this element or one of its attributes uses the prefix for
        /// another namespace. INVALID_CHARACTER_ERR: the prefix is not a name. NO_MODIFICATION_ALLOWED_ERR: the element is read-only.
        /// </exception>
        public void DeclareNamespace(string? prefix, string? namespaceURI)
        {
            ElementImpl own = Own.Element(element);
            (prefix, namespaceURI) = (prefix ?? string.Empty, namespaceURI ?? string.Empty);
            string name = XmlNamespaces.DeclarationName(prefix);
            NamedNodeImpl? rival = RequiredNamespaces.UsersOn(own)
                .Where(user => user.LocalName is not null && (user.Prefix ?? string.Empty) == prefix)
                .FirstOrDefault(user => (user.NamespaceURI ?? string.Empty) != namespaceURI);
            string rivalsNamespace = rival?.NamespaceURI is { } uri ? Display.Quote(uri) : "no namespace";
            string? fault = XmlNamespaces.WhyNotBindable(prefix, namespaceURI, own.Document.IsXml11)
                ?? (rival is null ? null : $"{rival.Describe()} is in {rivalsNamespace}");
            if (fault is not null)
            {
                const string WayOut = "Use another prefix or namespace.";
                throw own.Error(
                    DOMExceptionCode.Namespace,
                    $"{Display.Text(name)}={Display.Quote(namespaceURI)} cannot be declared on {own.Describe()}: {fault}. {WayOut}");
            }

            own.SetAttributeNS(XmlNamespaces.Xmlns, name, namespaceURI);
        }

        /// <summary>
        /// Puts this element, but not its descendants, into a namespace, with the closest prefix for that. Where there is none
        /// it gets no prefix, and the serializer declares the namespace. Null or "" is no namespace.
        /// </summary>
        /// <exception cref="DOMException">
        /// NAMESPACE_ERR: no element can have that name. NO_MODIFICATION_ALLOWED_ERR: the element is read-only.
        /// </exception>
        public void MoveToNamespace(string? namespaceURI)
        {
            ElementImpl own = Own.Element(element);
            string localName = own.LocalName ?? NodeName.InNamespace(null, own.TagName).LocalName!;
            string? prefix = element.ResolvePrefix(namespaceURI ?? string.Empty);
            own.Document.RenameNode(own, namespaceURI, string.IsNullOrEmpty(prefix) ? localName : $"{prefix}:{localName}");
        }
    }

    private static IEnumerable<string> PrefixesOf(IEnumerable<(string Prefix, string Uri)> declarations, string namespaceURI) =>
        declarations.Where(declaration => declaration.Uri == namespaceURI && declaration.Uri.Length > 0).Select(
            declaration => declaration.Prefix);
}
