namespace W3cDom.Jaxp;

/// <summary>What prefixes mean. XPath asks only for <see cref="GetNamespaceURI"/>, so the other two may be left out.</summary>
public interface NamespaceContext
{
    /// <summary>The namespace of a prefix; null or "" if it has none.</summary>
    string? GetNamespaceURI(string prefix);

    /// <summary>A prefix of a namespace; null if it has none.</summary>
    string? GetPrefix(string namespaceURI) => null;

    /// <summary>All the prefixes of a namespace.</summary>
    IEnumerable<string> GetPrefixes(string namespaceURI) => GetPrefix(namespaceURI) is { } prefix ? [prefix] : [];
}
