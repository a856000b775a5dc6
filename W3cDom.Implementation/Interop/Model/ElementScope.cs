using System.Collections.Immutable;
using System.Globalization;
using System.Xml;
using W3cDom.Syntax;
using W3cDom.Tree;

namespace W3cDom.Interop;

/// <summary>
/// The namespaces, entity, <c>xml:space</c> and <c>xml:lang</c> in force at an element. The DOM lets names and declarations disagree,
/// and System.Xml does not. So this view has <see cref="NamespaceFixUp"/> applied to it, and a Level 1 name means what the
/// declarations make it mean. The tree is not changed.
/// </summary>
internal sealed class ElementScope
{
    private readonly ElementImpl? element;
    private readonly bool asWritten;
    private ImmutableDictionary<string, Binding> bindings;
    private ImmutableDictionary<string, Binding> latestByUri = ImmutableDictionary<string, Binding>.Empty;
    private Binding latest;

    // Every made-up prefix with a lower number is taken.
    private int firstFree = 1;
    private List<string>? added;
    private Dictionary<NamedNodeImpl, string>? otherPrefixes;

    private ElementScope(bool asWritten)
    {
        this.asWritten = asWritten;
        latest = new Binding("xml", XmlNamespaces.Xml, null, null);
        bindings = ImmutableDictionary<string, Binding>.Empty.Add("xml", latest);
    }

    public ElementScope(ElementScope outer, ElementImpl element)
    {
        (Outer, this.element, asWritten, bindings, latest) = (outer, element, outer.asWritten, outer.bindings, outer.latest);
        (latestByUri, firstFree) = (outer.latestByUri, outer.firstFree);
        EntityUri = BaseUris.OfEntityAround(element) ?? outer.EntityUri;
        Language = element.FindAttributeValue("xml:lang") ?? outer.Language;
        Space = element.FindAttributeValue("xml:space") switch
        {
            "preserve" => XmlSpace.Preserve,
            "default" => XmlSpace.Default,
            _ => outer.Space,
        };

        List<NamedNodeImpl> named = [element];
        for (AttrImpl? attribute = element.FirstAttribute; attribute is not null; attribute = attribute.NextAttribute)
        {
            named.Add(attribute);
            if (DeclaredPrefix(attribute, asWritten) is { } prefix and not "xml" && CanBind(prefix, attribute.Value))
            {
                Bind(prefix, attribute.Value, attribute);
            }
        }

        new NamespaceFixUp(xml11: true, keepsPrefixes: true).Fix(new Tag(this, named));
    }

    public ElementScope? Outer { get; }

    public XmlSpace Space { get; }

    public string Language { get; } = string.Empty;

    /// <summary>The prefixes that the element needs declared, and has no attribute for.</summary>
    public IReadOnlyList<string> Added => added ?? (IReadOnlyList<string>)[];

    /// <summary>The URI of the external entity that the element is in; null in the document's own.</summary>
    public string? EntityUri { get; }

    /// <summary>
    /// The scope at any node of a document. With <paramref name="asWritten"/>, Level 1 names are in no namespace and declare none.
    /// </summary>
    public static AncestorMemo<ElementScope> In(DocumentImpl document, bool asWritten) =>
        new(document, new ElementScope(asWritten), (outer, node) => node is ElementImpl element ? new ElementScope(outer, element) : outer);

    /// <summary>The prefix that an attribute declares; null for an ordinary one.</summary>
    public static string? DeclaredPrefix(AttrImpl attribute, bool asWritten) =>
        asWritten && attribute.LocalName is null ? null : XmlNamespaces.DeclaredPrefix(attribute.Name);

    /// <summary>Whether a node's local name and namespace are what it says, in any scope.</summary>
    public static bool HasOwnNamespace(NamedNodeImpl node) => NamespaceFixUp.HasOwnNamespace(node.QName);

    /// <summary>The namespaces in the order of System.Xml's navigators: the last declared first, and <c>xml</c> at the end.</summary>
    public IEnumerable<Binding> Bindings(XmlNamespaceScope kind)
    {
        for (Binding? binding = NextBinding(null, kind); binding is not null; binding = NextBinding(binding, kind))
        {
            yield return binding;
        }
    }

    /// <summary>The one after <paramref name="previous"/> in <see cref="Bindings"/>, or the first.</summary>
    public Binding? NextBinding(Binding? previous, XmlNamespaceScope kind)
    {
        int lowestOrder = kind switch
        {
            XmlNamespaceScope.All => 0,
            XmlNamespaceScope.Local => (Outer ?? this).latest.Order + 1,
            _ => 1,
        };
        for (Binding? binding = previous is null ? latest : previous.Earlier; binding?.Order >= lowestOrder; binding = binding.Earlier)
        {
            // xmlns="" is no node on XPath's axis, which is all of them. But copies are made from the other kinds, and need it.
            bool counts = binding.Uri.Length > 0 || (kind != XmlNamespaceScope.All && binding.Prefix.Length == 0);
            if (counts && bindings[binding.Prefix] == binding)
            {
                return binding;
            }
        }

        return null;
    }

    /// <summary>
    /// As <see cref="IXmlNamespaceResolver.LookupNamespace"/>: null for a prefix that is not bound, and "" for no default namespace.
    /// </summary>
    public string? LookupNamespace(string prefix) =>
        XmlNamespaces.ReservedNamespace(prefix) ?? (UriOf(prefix) is var uri && (uri.Length > 0 || prefix.Length == 0) ? uri : null);

    public string? LookupPrefix(string uri) => UriOf(string.Empty) == uri ? string.Empty : NonEmptyPrefixOf(uri);

    /// <summary>The name of the element, or of one of its attributes.</summary>
    public XmlName NameOf(NamedNodeImpl node)
    {
        var name = XmlName.Of(node.QName);
        return otherPrefixes?.GetValueOrDefault(node) is { } other ? XmlName.Of(other, name.LocalName, name.Uri)
            : HasOwnNamespace(node) ? name
            : asWritten && name.Prefix != "xml" ? XmlName.Plain(name.Text)
            : node is AttrImpl && name.Prefix.Length == 0 ? name with { Uri = name.Text == "xmlns" ? XmlNamespaces.Xmlns : string.Empty }
            : name with { Uri = LookupNamespace(name.Prefix) ?? string.Empty };
    }

    private static bool CanBind(string prefix, string uri) => XmlNamespaces.WhyNotBindable(prefix, uri, xml11: true) is null;

    private string UriOf(string prefix) => bindings.TryGetValue(prefix, out Binding? binding) ? binding.Uri : string.Empty;

    private string? NonEmptyPrefixOf(string uri)
    {
        if (!latestByUri.TryGetValue(uri, out Binding? binding))
        {
            return XmlNamespaces.ReservedPrefix(uri);
        }

        // Only if the latest prefix has been given another meaning since do the earlier ones have to be looked through.
        return bindings[binding.Prefix] == binding
            ? binding.Prefix
            : Bindings(XmlNamespaceScope.All).FirstOrDefault(earlier => earlier.Uri == uri && earlier.Prefix.Length > 0)?.Prefix;
    }

    private void Bind(string prefix, string uri, AttrImpl? source)
    {
        latest = new Binding(prefix, uri, source, latest);
        bindings = bindings.SetItem(prefix, latest);
        latestByUri = prefix.Length > 0 && uri.Length > 0 ? latestByUri.SetItem(uri, latest) : latestByUri;
    }

    private void Declare(NamedNodeImpl user, string prefix, string uri)
    {
        if (prefix != (user.Prefix ?? string.Empty))
        {
            (otherPrefixes ??= [])[user] = prefix;
        }

        if (UriOf(prefix) != uri && CanBind(prefix, uri))
        {
            Bind(prefix, uri, null);
            if (NamespaceScope.Declared(element!, prefix) is null)
            {
                (added ??= []).Add(prefix);
            }
        }
    }

    private string NewPrefix()
    {
        string prefix;
        while (bindings.ContainsKey(prefix = string.Create(CultureInfo.InvariantCulture, $"ns{firstFree}")))
        {
            firstFree++;
        }

        return prefix;
    }

    private sealed class Tag(ElementScope scope, List<NamedNodeImpl> named) : IFixableTag
    {
        public int NameCount => named.Count;

        public NodeName NameAt(int index) => named[index].QName;

        public string UriOf(string prefix) => scope.UriOf(prefix);

        public string? PrefixOf(string uri) => scope.NonEmptyPrefixOf(uri);

        public string NewPrefix() => scope.NewPrefix();

        public void Apply(int index, string prefix, string uri) => scope.Declare(named[index], prefix, uri);
    }
}
