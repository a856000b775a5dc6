namespace W3cDom.Conformance.XmlSuite;

/// <summary>One test of the W3C XML Conformance Suite. <paramref name="Type"/> is "valid", "invalid" or "not-wf".</summary>
internal sealed record XmlCase(string Id, string Type, string Path, string OutputPath, bool UsesNamespaces, string Description)
{
    public ParseOptions Options => new() { NamespaceAware = UsesNamespaces, Resolver = new FileEntityResolver(XmlManifest.Folder) };

    public override string ToString() => $"{Id} ({Path}): {Description}";
}
