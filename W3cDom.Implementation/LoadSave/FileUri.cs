using W3cDom.Reading;
using W3cDom.Syntax;

namespace W3cDom.LoadSave;

/// <summary>The URIs that a program may name: those of files on this machine.</summary>
internal static class FileUri
{
    private const string Scheme = "file:";

    /// <summary>The absolute URI of a system identifier. Without a base, one that has no scheme is a path.</summary>
    public static string Absolute(string systemId, string? baseUri)
    {
        string uri = UriReference.Resolve(baseUri, systemId);
        return UriReference.IsAbsolute(uri) || uri.Contains('\0') ? uri : UriReference.OfFile(uri);
    }

    /// <summary>The path that an absolute URI names.</summary>
    /// <exception cref="IOException">It names no file on this machine.</exception>
    public static string PathOf(string uri)
    {
        string rest = uri.StartsWith(Scheme, StringComparison.OrdinalIgnoreCase) ? uri[Scheme.Length..] : string.Empty;
        string path = Uri.UnescapeDataString(LocalFiles.WithoutLocalHost(rest));
        if (path is [] or ['/' or '\\', '/' or '\\', ..] || path.Contains('\0'))
        {
            throw new IOException($"{Display.Quote(uri)} is not a local file, and this library uses no network. Give it a stream.");
        }

        return OperatingSystem.IsWindows() && UriReference.IsDrivePath(path.TrimStart('/')) ? path.TrimStart('/') : path;
    }
}
