namespace W3cDom.Jaxp;

/// <summary>System identifiers as Java takes them: URIs or paths, which start from the working folder if they have no base.</summary>
internal static class SystemIds
{
    /// <summary>The absolute URI of an identifier. One that has a scheme, or that cannot be resolved, stays as it is written.</summary>
    public static string Expand(string systemId, string? baseUri = null)
    {
        if (SchemeOf(systemId).Length > 0)
        {
            return systemId;
        }

        string start = baseUri is null ? FileUris.Of(new FileInfo("./")) : Expand(baseUri);
        return Uri.TryCreate(WithHost(start), UriKind.Absolute, out Uri? from) && Uri.TryCreate(from, systemId, out Uri? whole)
            ? whole.AbsoluteUri
            : systemId;
    }

    /// <summary>The scheme in small letters; "" if there is none. A single letter is a drive.</summary>
    public static string SchemeOf(string uri)
    {
        string scheme = uri[..Math.Max(0, uri.IndexOf(':', StringComparison.Ordinal))];
        return scheme.Length > 1 && Uri.CheckSchemeName(scheme) ? scheme.ToLowerInvariant() : string.Empty;
    }

    /// <exception cref="IOException">The URI is not that of a file on this machine, or the file cannot be opened.</exception>
    public static FileStream OpenFile(string uri)
    {
        string path = RequireLocalPath(uri);
        try
        {
            return File.OpenRead(path);
        }
        catch (DirectoryNotFoundException error)
        {
            throw new FileNotFoundException(error.Message, path, error);
        }
        catch (Exception error) when (error is UnauthorizedAccessException or ArgumentException)
        {
            throw new IOException($"\"{uri}\" cannot be opened. {error.Message}", error);
        }
    }

    /// <exception cref="IOException">The URI is not that of a file on this machine.</exception>
    public static string RequireLocalPath(string uri) => LocalPath(uri) ?? throw new IOException(
        $"\"{uri}\" is not a local file, and the network is never used. Fetch it yourself, and supply its stream.");

    /// <summary>Java writes file:/a for file:///a.</summary>
    public static string WithHost(string uri) =>
        SchemeOf(uri) == "file" && uri["file:".Length..] is ['/', not '/', ..] rest ? "file://" + rest : uri;

    private static string? LocalPath(string uri)
    {
        if (SchemeOf(uri) != "file")
        {
            return null;
        }

        string rest = WithHost(uri)["file:".Length..].Split('#')[0];
        string path = Uri.UnescapeDataString(
            rest.StartsWith("///", StringComparison.Ordinal) ? rest["//".Length..]
            : rest.StartsWith("//localhost/", StringComparison.OrdinalIgnoreCase) ? rest["//localhost".Length..]
            : rest);
        return path switch
        {
            ['/' or '\\', '/' or '\\' or '?', ..] => null,
            ['/', _, ':', ..] when OperatingSystem.IsWindows() => path[1..],
            _ => path,
        };
    }
}
