namespace W3cDom.Jaxp;

/// <summary>Which local files a document may lead to without a resolver. Nothing leads to the network.</summary>
/// <param name="Dtd">External subsets and entities.</param>
/// <param name="Stylesheet">What <c>xsl:import</c>, <c>xsl:include</c> and <c>document()</c> name.</param>
internal sealed record AllowedFiles(string Dtd, string Stylesheet)
{
    public static AllowedFiles None { get; } = new(string.Empty, string.Empty);

    public static string Checked(string name, object? protocols) =>
        protocols is string list && list.Trim().ToUpperInvariant() is "" or "FILE" or "ALL"
            ? list.Trim()
            : throw new ArgumentException($"'{name}' cannot be '{protocols}': only files are opened. Use \"\", \"file\" or \"all\".");

    /// <summary>A system identifier as an absolute URI. It may be a path.</summary>
    public static Uri Absolute(string systemId) =>
        Uri.TryCreate(SystemIds.WithHost(systemId), UriKind.Absolute, out Uri? uri) ? uri : new Uri(Path.GetFullPath(systemId));

    public static string LocalPath(Uri uri) => SystemIds.RequireLocalPath(uri.AbsoluteUri);
}
