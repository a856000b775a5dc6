using System.Runtime.CompilerServices;
using W3cDom.Syntax;

namespace W3cDom.Selectors;

/// <summary>The name in a type or attribute selector. A Level 1 name answers to its whole text, in no namespace.</summary>
/// <param name="NamespaceURI">Null for any namespace, and "" for none.</param>
/// <param name="LocalName">Null for any name.</param>
internal readonly record struct NamePattern(string? NamespaceURI, string? LocalName)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Matches(NodeName name) =>
        (LocalName is null || LocalName == (name.LocalName ?? name.Text))
        && (NamespaceURI is null || NamespaceURI == (name.NamespaceURI ?? string.Empty));
}
