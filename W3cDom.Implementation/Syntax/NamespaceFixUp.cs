namespace W3cDom.Syntax;

/// <summary>
/// Appendix B.1 of DOM Level 3 Core. The DOM lets names and declarations disagree, and XML does not. This decides, element by element,
/// what it takes for each name to resolve to its namespace. <c>NormalizeDocument</c> applies that to the tree, the writer to its
/// output, and the bridge to System.Xml to its view.
/// </summary>
/// <param name="keepsPrefixes">
/// Whether an attribute keeps its prefix wherever that can be declared. Otherwise it takes one that is in scope, as the appendix has it.
/// </param>
internal sealed class NamespaceFixUp(bool xml11, bool keepsPrefixes)
{
    private const int FewPrefixes = 64;

    // The prefixes whose meaning in this element must not change: it declares them, or one of its names relies on them.
    private HashSet<string> settled = [];

    /// <summary>
    /// Whether a name's namespace is what it says, in any scope. A Level 1 name means what the declarations make it mean, and so does
    /// a prefixed name from an entity's text, where its prefix was not bound.
    /// </summary>
    public static bool HasOwnNamespace(NodeName name) =>
        name.LocalName is not null && (name.Prefix is null || name.NamespaceURI is not null);

    /// <summary>The prefix that an element is to have. Its name wins over any declaration of that prefix that it has.</summary>
    public string PrefixOfElement(NodeName name) =>
        (keepsPrefixes ? XmlNamespaces.ReservedPrefix(name.NamespaceURI) : null) ?? name.Prefix ?? string.Empty;

    public void Fix(IFixableTag tag)
    {
        NodeName element = tag.NameAt(0);
        if (HasOwnNamespace(element))
        {
            Settle(tag, 0, PrefixOfElement(element));
        }

        bool knowsSettled = false;
        for (int i = 1, count = tag.NameCount; i < count; i++)
        {
            // The default namespace does not apply to attributes, so one that is in a namespace needs a prefix.
            NodeName name = tag.NameAt(i);
            if (name.NamespaceURI is null or XmlNamespaces.Xmlns
                || (name.Prefix is not null && tag.UriOf(name.Prefix) == name.NamespaceURI))
            {
                continue;
            }

            if (!knowsSettled)
            {
                FindSettled(tag);
                knowsSettled = true;
            }

            string prefix = PrefixOfAttribute(tag, name.Prefix, name.NamespaceURI);
            settled.Add(prefix);
            Settle(tag, i, prefix);
        }
    }

    private static void Settle(IFixableTag tag, int index, string prefix)
    {
        NodeName name = tag.NameAt(index);
        string uri = name.NamespaceURI ?? string.Empty;
        if (prefix != (name.Prefix ?? string.Empty) || tag.UriOf(prefix) != uri)
        {
            tag.Apply(index, prefix, uri);
        }
    }

    private string PrefixOfAttribute(IFixableTag tag, string? own, string uri)
    {
        if (own is not null && keepsPrefixes && !settled.Contains(own) && XmlNamespaces.WhyNotBindable(own, uri, xml11) is null)
        {
            return own;
        }

        bool isOwnUnused = own is not null && !keepsPrefixes && tag.UriOf(own).Length == 0;
        return tag.PrefixOf(uri) ?? (isOwnUnused ? own! : tag.NewPrefix());
    }

    private void FindSettled(IFixableTag tag)
    {
        // Clearing a set takes as long as it has ever been large.
        settled = settled.Count > FewPrefixes ? [] : settled;
        settled.Clear();
        for (int i = 0; i < tag.NameCount; i++)
        {
            NodeName name = tag.NameAt(i);
            if (i > 0 && name.NamespaceURI is null or XmlNamespaces.Xmlns && XmlNamespaces.DeclaredPrefix(name.Text) is { } declared)
            {
                settled.Add(declared);
            }
            else if (name.WrittenPrefix is { } prefix && tag.UriOf(prefix) is { Length: > 0 } uri && uri == (name.NamespaceURI ?? uri))
            {
                settled.Add(prefix);
            }
        }
    }
}
