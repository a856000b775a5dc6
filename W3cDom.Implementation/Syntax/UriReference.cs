using System.Text.RegularExpressions;

namespace W3cDom.Syntax;

/// <summary>
/// Resolves URI references as RFC 3986 does. Unlike <see cref="Uri"/> it accepts a relative base and any characters,
/// as system identifiers and <c>xml:base</c> need.
/// </summary>
internal static partial class UriReference
{
    public static bool IsAbsolute(string reference) => Parts().Match(reference).Groups["scheme"].Success;

    public static string Resolve(string? baseUri, string reference)
    {
        GroupCollection own = Parts().Match(reference).Groups;
        if (string.IsNullOrEmpty(baseUri) || own["scheme"].Success)
        {
            return reference;
        }

        GroupCollection from = Parts().Match(baseUri).Groups;
        if (own["host"].Success)
        {
            return from["scheme"].Value + reference;
        }

        string path = own["path"].Value;
        string basePath = from["path"].Value is "" && from["host"].Success ? "/" : from["path"].Value;
        string query = path.Length > 0 || own["query"].Success ? own["query"].Value : from["query"].Value;
        path = path.Length == 0 ? from["path"].Value
            : RemoveDots(path[0] == '/' ? path : basePath[..(basePath.LastIndexOf('/') + 1)] + path);
        return from["scheme"].Value + from["host"].Value + path + query + own["fragment"].Value;
    }

    /// <summary>The <c>file:</c> URI of a path.</summary>
    public static string OfFile(string path)
    {
        string full = Path.GetFullPath(path).Replace(Path.DirectorySeparatorChar, '/');
        string escaped = string.Join('/', full.Split('/').Select(part => Uri.EscapeDataString(part).Replace("%3A", ":", StringComparison.Ordinal)));
        return "file:" + (full.StartsWith("//", StringComparison.Ordinal) ? null : full[0] == '/' ? "//" : "///") + escaped;
    }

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

    [GeneratedRegex(@"\A(?<scheme>[A-Za-z][A-Za-z0-9+.\-]*:)?(?<host>//[^/?#]*)?(?<path>[^?#]*)(?<query>\?[^#]*)?(?<fragment>.*)", RegexOptions.Singleline)]
    private static partial Regex Parts();
}
