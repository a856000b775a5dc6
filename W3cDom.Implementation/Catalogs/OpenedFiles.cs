using W3cDom.Syntax;

namespace W3cDom.Catalogs;

/// <summary>
/// Remembers which local file was last opened for a URI. The parser knows a DTD by the URI that the document gave it,
/// and has only that to give as the base of the DTD's modules.
/// </summary>
internal sealed class OpenedFiles
{
    // Documents choose the URIs, so there is no end to them. The one that was opened longest ago is forgotten.
    private const int Most = 4096;

    private readonly OrderedDictionary<string, string> paths = [];
    private readonly Dictionary<string, HashSet<string>> modules = [];
    private readonly Lock gate = new();

    /// <summary>Notes the file that stands for a URI; null if another resolver is to open it.</summary>
    public void Note(string uri, string? path)
    {
        lock (gate)
        {
            paths.Remove(uri);
            if (path is not null)
            {
                paths.Add(uri, path);
            }

            if (paths.Count > Most)
            {
                paths.RemoveAt(0);
            }
        }
    }

    /// <summary>Where a relative identifier leads, if the file that stands for the base names it; otherwise null.</summary>
    public Target? FindModule(string systemId, string? baseUri)
    {
        lock (gate)
        {
            if (baseUri is null || !paths.TryGetValue(baseUri, out string? path))
            {
                return null;
            }

            if (!modules.TryGetValue(path, out HashSet<string>? names))
            {
                modules[path] = names = ModuleNames.In(path);
            }

            return names.Contains(systemId) ? new Target(UriReference.Resolve(UriReference.OfFile(path), systemId)) : null;
        }
    }
}
