using W3cDom.Syntax;

namespace W3cDom.Writing;

/// <summary>An attribute of the start tag that is being written.</summary>
internal struct TagAttribute
{
    public NodeName Name { get; set; }

    /// <summary>Where the escaped value starts, counted from the tag's <c>&lt;</c>.</summary>
    public int ValueStart { get; set; }

    public int ValueEnd { get; set; }

    /// <summary>For a namespace declaration that fix-up made or changed: the value to write instead.</summary>
    public string? NewValue { get; set; }

    /// <summary>It counts, but is not to be written: the DTD supplies it, or it repeats what is in force.</summary>
    public bool IsImplied { get; set; }

    /// <summary>The prefix that it declares, "" for the default namespace; null for an ordinary attribute.</summary>
    public readonly string? DeclaredPrefix =>
        Name.NamespaceURI is null or XmlNamespaces.Xmlns ? XmlNamespaces.DeclaredPrefix(Name.Text) : null;

    /// <summary>The order of Canonical XML: declarations by prefix, then the rest by namespace and local name.</summary>
    public static int CompareCanonically(TagAttribute x, TagAttribute y) => (x.DeclaredPrefix, y.DeclaredPrefix) switch
    {
        ({ } first, { } second) => CompareCodePoints(first, second),
        (not null, null) => -1,
        (null, not null) => 1,
        _ when x.Name.NamespaceURI != y.Name.NamespaceURI => CompareCodePoints(x.Name.NamespaceURI, y.Name.NamespaceURI),
        _ => CompareCodePoints(x.Name.Expanded.LocalName, y.Name.Expanded.LocalName),
    };

    // Ordinal order would put surrogate pairs before U+E000.
    private static int CompareCodePoints(ReadOnlySpan<char> x, ReadOnlySpan<char> y)
    {
        int same = x.CommonPrefixLength(y);
        return same == x.Length || same == y.Length ? x.Length - y.Length : Rank(x[same]) - Rank(y[same]);

        static int Rank(char c) => char.IsSurrogate(c) ? c + 0x10000 : c;
    }
}
