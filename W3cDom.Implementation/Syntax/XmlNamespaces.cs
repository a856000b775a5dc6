namespace W3cDom.Syntax;

/// <summary>The two reserved namespaces, and the rules of Namespaces in XML for declaring a prefix.</summary>
internal static class XmlNamespaces
{
    public const string Xml = "http://www.w3.org/XML/1998/namespace";
    public const string Xmlns = "http://www.w3.org/2000/xmlns/";

    /// <summary>The prefix that an attribute of this name declares: "" for the default namespace, null if it declares none.</summary>
    public static string? DeclaredPrefix(string attributeName) =>
        !attributeName.StartsWith("xmlns", StringComparison.Ordinal) ? null
        : attributeName.Length == 5 ? string.Empty
        : attributeName.Length > 6 && attributeName[5] == ':' ? attributeName[6..]
        : null;

    /// <summary>The name of the attribute that declares <paramref name="prefix"/> ("" for the default namespace).</summary>
    public static string DeclarationName(string prefix) => prefix.Length == 0 ? "xmlns" : "xmlns:" + prefix;

    /// <summary>The namespace of a prefix that needs no declaration; null for any other.</summary>
    public static string? ReservedNamespace(ReadOnlySpan<char> prefix) => prefix is "xml" ? Xml : prefix is "xmlns" ? Xmlns : null;

    /// <summary>The prefix of a reserved namespace; null for any other.</summary>
    public static string? ReservedPrefix(string? uri) => uri == Xml ? "xml" : uri == Xmlns ? "xmlns" : null;

    /// <summary>Why <paramref name="prefix"/> may not be bound to <paramref name="uri"/>; null if it may.</summary>
    public static string? WhyNotBindable(string prefix, string uri, bool xml11) => (prefix, uri) switch
    {
        ("xml", Xml) => null,
        ("xml", _) => $"the prefix \"xml\" can only be bound to {Xml}",
        ("xmlns", _) => "the prefix \"xmlns\" is reserved and cannot be declared",
        (_, Xml) => $"only the prefix \"xml\" can be bound to {Xml}",
        (_, Xmlns) => $"the namespace {Xmlns} is reserved and cannot be declared",
        (not "", "") when !xml11 => $"the prefix {Display.Quote(prefix)} cannot be bound to an empty namespace in XML 1.0",
        _ => null,
    };
}
