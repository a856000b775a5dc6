using W3cDom.Reading;
using W3cDom.Syntax;

namespace W3cDom;

/// <summary>Opens local files under one folder, and nothing else: no URLs, and no paths that leave it by <c>..</c> or by a link.</summary>
public sealed class FileEntityResolver : IEntityResolver
{
    private readonly string root;

    /// <summary>Makes a resolver for a folder. Where a document has no URI, its relative identifiers start from that folder.</summary>
    /// <exception cref="DirectoryNotFoundException">The folder does not exist.</exception>
    public FileEntityResolver(string rootFolder)
    {
        ArgumentException.ThrowIfNullOrEmpty(rootFolder);
        root = Directory.Exists(rootFolder)
            ? LocalFiles.RealFolder(rootFolder)
            : throw new DirectoryNotFoundException($"The folder \"{rootFolder}\" does not exist.");
    }

    /// <inheritdoc/>
    /// <exception cref="UnauthorizedAccessException">The identifier is a URL, or leads out of the folder.</exception>
    /// <exception cref="IOException">The file cannot be opened.</exception>
    public Stream? Resolve(string? publicId, string systemId, string? baseUri)
    {
        ArgumentNullException.ThrowIfNull(systemId);
        string uri = UriReference.Resolve(UriReference.OfFile(root), UriReference.Resolve(baseUri, systemId));
        string named = LocalFiles.PathOf(uri, root)
            ?? throw new UnauthorizedAccessException("It is a URL, and only local files are read.");
        string path = LocalFiles.FollowLinks(named);
        if (!LocalFiles.IsUnder(path, root))
        {
            throw new UnauthorizedAccessException($"It lies outside the folder \"{root}\".");
        }

        return File.Exists(path) ? File.OpenRead(path) : throw new FileNotFoundException("There is no such file.", path);
    }
}
