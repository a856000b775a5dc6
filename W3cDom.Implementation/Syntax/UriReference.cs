using System.Text;

namespace W3cDom.Syntax;

/// <summary>
/// Resolves URI references as RFC 3986 does. Unlike <see cref="Uri"/> it accepts a relative base and any characters,
/// as system identifiers and <c>xml:base</c> need. A Windows path such as <c>C:\x.dtd</c> stands for its <c>file:</c> URI.
/// </summary>
internal static class UriReference
{
    private const string HexDigits = "0123456789ABCDEF";

    public static bool IsAbsolute(string reference) => Parts.Of(reference).Scheme.Length > 0;

    /// <summary>Whether this starts with a drive letter, which must not be taken for a scheme.</summary>
    public static bool IsDrivePath(ReadOnlySpan<char> text) =>
        text is [_, ':', '\\' or '/', ..] and not [_, _, '/', '/', ..] && char.IsAsciiLetter(text[0]);

    public static string Resolve(string? baseUri, string reference)
    {
        reference = WithoutWindowsForms(reference);
        Parts own = Parts.Of(reference);
        if (string.IsNullOrEmpty(baseUri) || own.Scheme.Length > 0)
        {
            return reference;
        }

        Parts from = Parts.Of(WithoutWindowsForms(baseUri));
        if (own.Host.Length > 0)
        {
            return from.Scheme + reference;
        }

        if (own.Path.Length == 0)
        {
            string query = own.Query.Length > 0 ? own.Query : from.Query;
            return from.Scheme + from.Host + from.Path + query + own.Fragment;
        }

        string basePath = from.Path.Length == 0 && from.Host.Length > 0 ? "/" : from.Path;
        string folder = own.Path[0] == '/' ? string.Empty : basePath[..(basePath.LastIndexOf('/') + 1)];
        return from.Scheme + from.Host + RemoveDots(folder + own.Path) + own.Query + own.Fragment;
    }

    /// <summary>The <c>file:</c> URI of a path.</summary>
    public static string OfFile(string path) => OfFullPath(Path.GetFullPath(path).Replace(Path.DirectorySeparatorChar, '/'));

    private static string OfFullPath(string path)
    {
        string start = path.StartsWith("//", StringComparison.Ordinal) ? "file:" : path[0] == '/' ? "file://" : "file:///";
        var uri = new StringBuilder(start);
        foreach (byte unit in Encoding.UTF8.GetBytes(path))
        {
            bool isPlain = char.IsAsciiLetterOrDigit((char)unit) || "/:-._~".Contains((char)unit);
            uri.Append(isPlain ? [(char)unit] : ['%', HexDigits[unit >> 4], HexDigits[unit & 15]]);
        }

        return uri.ToString();
    }

    // Elsewhere than on Windows a backslash is an ordinary character of a file's name.
    private static string WithoutWindowsForms(string reference) =>
        IsDrivePath(reference) ? OfFullPath(reference.Replace('\\', '/'))
        : OperatingSystem.IsWindows() ? reference.Replace('\\', '/')
        : reference;

    // A relative path keeps the ".." steps that climb above its start.
    private static string RemoveDots(string path)
    {
        var kept = new List<string>();
        string[] steps = path.Split('/');
        foreach (string step in steps)
        {
            if (step == ".." && kept is not ([] or [.., ".."]))
            {
                kept.RemoveRange(kept.Count - 1, kept is [""] ? 0 : 1);
            }
            else if (step != ".")
            {
                kept.Add(step);
            }
        }

        return string.Join('/', kept) + (steps[^1] is "." or ".." && kept.Count > 0 ? "/" : null);
    }

    /// <summary>The five parts of a reference, each with its punctuation, and "" where it is missing.</summary>
    private readonly record struct Parts(string Scheme, string Host, string Path, string Query, string Fragment)
    {
        public static Parts Of(string reference)
        {
            int hostAt = SchemeLength(reference);
            bool hasHost = reference.AsSpan(hostAt).StartsWith("//");
            int pathAt = hasHost ? EndOfPart(reference, hostAt + 2, "/?#") : hostAt;
            int queryAt = EndOfPart(reference, pathAt, "?#");
            int fragmentAt = EndOfPart(reference, queryAt, "#");
            return new Parts(
                reference[..hostAt],
                reference[hostAt..pathAt],
                reference[pathAt..queryAt],
                reference[queryAt..fragmentAt],
                reference[fragmentAt..]);
        }

        private static int SchemeLength(string reference)
        {
            int end = 0;
            while (end < reference.Length && (char.IsAsciiLetterOrDigit(reference[end]) || reference[end] is '+' or '.' or '-'))
            {
                end++;
            }

            bool isScheme = end < reference.Length && reference[end] == ':' && char.IsAsciiLetter(reference[0]);
            return isScheme ? end + 1 : 0;
        }

        private static int EndOfPart(string reference, int start, string enders)
        {
            int length = reference.AsSpan(start).IndexOfAny(enders);
            return length < 0 ? reference.Length : start + length;
        }
    }
}
