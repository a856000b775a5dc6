namespace W3cDom.Jaxp;

/// <summary>What the output properties come to for one transformation. Null is a property that nothing has set.</summary>
internal sealed record OutputSettings(string? Method, OutputEncoding Encoding, string Version)
{
    public bool? Indent { get; init; }

    public bool Indents => Indent == true;

    public int IndentAmount { get; init; }

    public bool OmitsDeclaration { get; init; }

    public bool? Standalone { get; init; }

    /// <summary>Whether the nodes outside the root element get lines of their own.</summary>
    public bool BreaksProlog { get; init; }

    public string? DoctypePublic { get; init; }

    public string? DoctypeSystem { get; init; }

    public bool OmitsMetaTag { get; init; }

    public required HashSet<(string Uri, string LocalName)> CDataElements { get; init; }

    /// <summary>
    /// The settings for copying a document. The JDK lets a tree's own version and encoding overrule the properties, and writes
    /// standalone="no" unless the tree says that it stands alone.
    /// </summary>
    public OutputSettings For(XmlDecl? declared, bool isTree) => this with
    {
        Version = declared?.Version ?? "1.0",
        Encoding = isTree && declared?.Encoding is { } label ? new OutputEncoding(label) : Encoding,
        Standalone = isTree && declared?.Standalone != true ? false : Standalone,
    };
}
