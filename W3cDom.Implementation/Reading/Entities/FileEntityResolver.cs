using W3cDom.Syntax;

namespace W3cDom;

/// <summary>Opens local files under one folder, and nothing else: no URLs, and no paths that leave it by <c>..</c> or by a link.</summary>
public sealed class FileEntityResolver : IEntityResolver
{
    private const int MaxLinks = 40;

    private readonly string root;

    /// <summary>Makes a resolver for a folder. Where a document has no URI, its relative identifiers start from that folder.</summary>
    /// <exception cref="DirectoryNotFoundException">The folder does not exist.</exception>
    public FileEntityResolver(string rootFolder)
    {
        ArgumentException.ThrowIfNullOrEmpty(rootFolder);
        root = Directory.Exists(rootFolder)
            ? FollowLinks(Path.GetFullPath(rootFolder))
            : throw new DirectoryNotFoundException($"The folder \"{rootFolder}\" does not exist.");
        root = Path.EndsInDirectorySeparator(root) ? root : root + Path.DirectorySeparatorChar;
    }

    /// <inheritdoc/>
    /// <exception cref="UnauthorizedAccessException">The identifier is a URL, or leads out of the folder.</exception>
    /// <exception cref="IOException">The file cannot be opened.</exception>
    public Stream? Resolve(string? publicId, string systemId, string? baseUri)
    {
        ArgumentNullException.ThrowIfNull(systemId);
        string uri = UriReference.Resolve(UriReference.OfFile(root), UriReference.Resolve(baseUri, systemId));
        string path = FollowLinks(LocalPath(uri) ?? throw new UnauthorizedAccessException("It is a URL, and only local files are read."));
        if (!path.StartsWith(root, OperatingSystem.IsWindows() ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal))
        {
            throw new UnauthorizedAccessException($"It lies outside the folder \"{root}\".");
        }

        return File.Exists(path) ? File.OpenRead(path) : throw new FileNotFoundException("There is no such file.", path);
    }

    // A file URI with a host would reach the network, unless the folder itself is on that share.
    private string? LocalPath(string uri)
    {
        bool isFile = uri.StartsWith("file:", StringComparison.OrdinalIgnoreCase);
        string? path = isFile ? WithoutLocalHost(Uri.UnescapeDataString(uri["file:".Length..])) : null;
        if (string.IsNullOrEmpty(path) || path.Contains('\0'))
        {
            return null;
        }

        if (UriReference.IsDrivePath(path.TrimStart('/')))
        {
            path = OperatingSystem.IsWindows() ? path.TrimStart('/')
                : path.StartsWith(root, StringComparison.Ordinal) ? path
                : throw new FileNotFoundException("It is a path on a Windows drive, and this system has none. Make it relative.", path);
        }

        string full = Path.GetFullPath(path, root);
        bool hasHost = path is ['/' or '\\', '/' or '\\', ..];
        return !hasHost || (OperatingSystem.IsWindows() && full.StartsWith(root, StringComparison.OrdinalIgnoreCase)) ? full : null;
    }

    // An empty host and "localhost" both mean this machine.
    private static string WithoutLocalHost(string hostAndPath) =>
        hostAndPath.StartsWith("///", StringComparison.Ordinal) ? hostAndPath["//".Length..]
        : hostAndPath.StartsWith("//localhost/", StringComparison.OrdinalIgnoreCase) ? hostAndPath["//localhost".Length..]
        : hostAndPath;

    // The path with every link in it replaced by its target, one step at a time, as the system would follow them.
    private static string FollowLinks(string fullPath)
    {
        string done = string.Empty;
        var steps = new Stack<string>();
        Push(fullPath);
        for (int links = 0; steps.TryPop(out string? step);)
        {
            string next = Path.GetFullPath(Path.Join(done, step));
            if (new FileInfo(next).LinkTarget is not { } target)
            {
                done = next;
            }
            else
            {
                Push(++links <= MaxLinks ? target : throw new IOException("Its path has a loop of links."));
            }
        }

        return done;

        void Push(string path)
        {
            string start = Path.GetPathRoot(path) ?? string.Empty;
            done = start.Length > 0 ? start : done;
            char[] separators = [Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar];
            string[] parts = path[start.Length..].Split(separators, StringSplitOptions.RemoveEmptyEntries);
            for (int i = parts.Length - 1; i >= 0; i--)
            {
                steps.Push(parts[i]);
            }
        }
    }
}
