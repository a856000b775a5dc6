using W3cDom.Syntax;

namespace W3cDom.Tree;

/// <summary>Which elements a <c>GetElementsByTagName</c> list holds. "*" matches every name or namespace.</summary>
internal sealed record NameTest(bool UsesNamespaces, string? NamespaceURI, string Name)
{
    private readonly bool anyName = Name == "*";
    private readonly bool anyNamespace = !UsesNamespaces || NamespaceURI == "*";

    public static NameTest ByTagName(string name) => new(false, null, name ?? string.Empty);

    public static NameTest ByNamespace(string? namespaceURI, string localName) => new(true, NodeName.NoneIfEmpty(namespaceURI), localName ?? string.Empty);

    public bool Matches(NodeName name) =>
        (anyName || Name == (UsesNamespaces ? name.LocalName : name.Text)) && (anyNamespace || NamespaceURI == name.NamespaceURI);
}
