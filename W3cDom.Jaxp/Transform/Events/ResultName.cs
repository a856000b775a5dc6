namespace W3cDom.Jaxp;

/// <summary>The name of an element or attribute on its way to a result.</summary>
/// <param name="Text">The qualified name.</param>
/// <param name="Uri">The namespace: "" for none, and null for a prefix that nothing declares.</param>
internal readonly record struct ResultName(string Text, string? Uri)
{
    public string Prefix => PrefixOf(Text);

    public string LocalName => LocalNameOf(Text);

    public static string PrefixOf(string name) => name[..Math.Max(0, name.IndexOf(':', StringComparison.Ordinal))];

    public static string LocalNameOf(string name) => name[(name.IndexOf(':', StringComparison.Ordinal) + 1)..];

    /// <summary>The prefix that an attribute of this name declares; null for an ordinary attribute.</summary>
    public static string? DeclaredBy(string name) => name == "xmlns" ? string.Empty : PrefixOf(name) == "xmlns" ? LocalNameOf(name) : null;
}
