using System.Collections.Concurrent;
using W3cDom.Reading;
using W3cDom.Syntax;

namespace W3cDom.Catalogs;

/// <summary>Searches a list of catalogs and those that they name (XML Catalogs 1.1, section 7). Each is read when needed.</summary>
internal sealed class CatalogSearch
{
    private readonly List<string> first = [];
    private readonly ConcurrentDictionary<string, Loaded> loaded = [];

    /// <summary>Reads the catalogs that the program names, so that a fault in one of them is thrown and not passed over.</summary>
    public CatalogSearch(IEnumerable<string> catalogs)
    {
        foreach (string catalog in catalogs)
        {
            ArgumentException.ThrowIfNullOrEmpty(catalog, nameof(catalogs));
            string path = Target.LocalPath(catalog) ?? catalog;
            if (!File.Exists(path))
            {
                throw new FileNotFoundException($"The catalog \"{catalog}\" is not a file on this machine.", catalog);
            }

            string uri = UriReference.OfFile(path);
            first.Add(uri);
            loaded[uri] = Read(Path.GetFullPath(path));
        }
    }

    /// <summary>Where the query leads; null if no entry matches.</summary>
    /// <param name="faults">Gets the fault of each catalog on the way that could not be read, and was passed over.</param>
    public Target? Find(Query query, ISet<string>? faults = null)
    {
        var pending = new Stack<string>();
        var asked = new HashSet<(string RealPath, Query Query)>();
        PutInFront(pending, first);
        while (pending.TryPop(out string? uri))
        {
            Loaded catalog = loaded.GetOrAdd(uri, TryRead);
            if (catalog.File is null)
            {
                faults?.Add(catalog.Fault!);
                continue;
            }

            // Catalogs may name each other in a loop.
            if (!asked.Add((catalog.RealPath, query)))
            {
                continue;
            }

            List<CatalogEntry> matches = catalog.File.Match(query);
            if (matches is not [var best, ..])
            {
                PutInFront(pending, catalog.File.NextCatalogs);
            }
            else if (best.Rule == EntryRule.Delegate)
            {
                // The delegates have the last word: the search never comes back to the other catalogs.
                pending.Clear();
                PutInFront(pending, matches.Where(entry => entry.Kind == best.Kind).Select(entry => entry.Value));
                query = query.Only(best.Kind);
            }
            else
            {
                return best.TargetOf(query);
            }
        }

        return null;
    }

    private static void PutInFront(Stack<string> pending, IEnumerable<string> catalogs)
    {
        foreach (string catalog in catalogs.Reverse())
        {
            pending.Push(catalog);
        }
    }

    private static Loaded Read(string path) => new(new CatalogFile(path), LocalFiles.FollowLinks(path), Fault: null);

    private static Loaded TryRead(string uri)
    {
        try
        {
            return Read(Target.LocalPath(uri) ?? throw new IOException("It is a URL, and only local files are read."));
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or XmlParseException or InvalidDataException)
        {
            return new Loaded(File: null, RealPath: uri, $"The catalog \"{uri}\" was passed over: {e.Message}");
        }
    }

    private sealed record Loaded(CatalogFile? File, string RealPath, string? Fault);
}
