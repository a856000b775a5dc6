using System.Runtime.CompilerServices;
using W3cDom.Syntax;

namespace W3cDom.Tree;

/// <summary>Which elements a <c>GetElementsByTagName</c> list holds. "*" matches every name or namespace.</summary>
/// <param name="NamespaceURI">Null to go by the qualified name; else the namespace, with "" for none, and the name is a local one.</param>
internal readonly record struct NameTest(string? NamespaceURI, string Name) : INameTest
{
    public NodeType Of => NodeType.Element;

    public static NameTest ByTagName(string name) => new(null, name ?? string.Empty);

    public static NameTest ByNamespace(string? namespaceURI, string localName) =>
        new(namespaceURI ?? string.Empty, localName ?? string.Empty);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Matches(NodeName name) => NamespaceURI is null ? name.Is(Name) || Name is "*" : MatchesInNamespace(name);

    private bool MatchesInNamespace(NodeName name) =>
        (Name == name.LocalName || Name is "*") && (NamespaceURI == (name.NamespaceURI ?? string.Empty) || NamespaceURI is "*");
}
