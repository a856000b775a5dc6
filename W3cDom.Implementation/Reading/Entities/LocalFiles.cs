using W3cDom.Syntax;

namespace W3cDom.Reading;

/// <summary>Leads from URIs to files of this machine, for the resolvers that open nothing else.</summary>
internal static class LocalFiles
{
    private const int MaxLinks = 40;

    private static StringComparison PathComparison =>
        OperatingSystem.IsWindows() ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;

    /// <summary>A folder's real path, with a separator at its end.</summary>
    public static string RealFolder(string folder)
    {
        string real = FollowLinks(Path.GetFullPath(folder));
        return Path.EndsInDirectorySeparator(real) ? real : real + Path.DirectorySeparatorChar;
    }

    public static bool IsUnder(string fullPath, string folder) => fullPath.StartsWith(folder, PathComparison);

    /// <summary>The full path of a <c>file:</c> URI; null for one that would reach the network, and for any other URI.</summary>
    /// <param name="folder">Where a relative path starts. A URI may have a host only if this folder is on that share.</param>
    public static string? PathOf(string uri, string folder)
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
                : IsUnder(path, folder) ? path
                : throw new FileNotFoundException("It is a path on a Windows drive, and this system has none. Make it relative.", path);
        }

        string full = Path.GetFullPath(path, folder);
        bool hasHost = path is ['/' or '\\', '/' or '\\', ..];
        return !hasHost || (OperatingSystem.IsWindows() && IsUnder(full, folder)) ? full : null;
    }

    /// <summary>The path with every link in it replaced by its target, one step at a time, as the system would follow them.</summary>
    public static string FollowLinks(string fullPath)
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

    /// <summary>What follows "file:", without an empty host or "localhost", which both mean this machine.</summary>
    public static string WithoutLocalHost(string hostAndPath) =>
        hostAndPath.StartsWith("///", StringComparison.Ordinal) ? hostAndPath["//".Length..]
        : hostAndPath.StartsWith("//localhost/", StringComparison.OrdinalIgnoreCase) ? hostAndPath["//localhost".Length..]
        : hostAndPath;
}
