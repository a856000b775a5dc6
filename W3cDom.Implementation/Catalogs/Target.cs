using W3cDom.Reading;

namespace W3cDom.Catalogs;

/// <summary>Where an identifier leads.</summary>
/// <param name="RewritePrefix">The part of the URI that the catalog gave, if the rest comes from the identifier.</param>
internal sealed record Target(string Uri, string? RewritePrefix = null)
{
    /// <summary>The file's path; null if the URI is not that of a local file.</summary>
    public string? Path => LocalPath(Uri);

    /// <summary>Whether the file exists and may be opened. A rewritten URI must stay in its prefix's folder, links and all.</summary>
    public bool CanOpen => Path is { } path && (RewritePrefix is null || StaysInside(path, RewritePrefix)) && File.Exists(path);

    public static string? LocalPath(string uri) => LocalFiles.PathOf(uri, AppContext.BaseDirectory);

    // A prefix that is no folder is the start of a file's name.
    private static bool StaysInside(string path, string prefix)
    {
        string? start = LocalPath(prefix);
        string? folder = Directory.Exists(start) ? start : System.IO.Path.GetDirectoryName(start);
        return folder is not null && LocalFiles.IsUnder(LocalFiles.FollowLinks(path), LocalFiles.RealFolder(folder));
    }
}
