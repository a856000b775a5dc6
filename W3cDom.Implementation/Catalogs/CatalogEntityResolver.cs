using W3cDom.Catalogs;
using W3cDom.Syntax;

namespace W3cDom;

/// <summary>
/// Finds DTDs and entities through OASIS XML catalogs, such as <c>/etc/xml/catalog</c>. It opens the local files that a catalog
/// leads to, and the modules that those files name by relative identifiers. It opens nothing else, whatever a document says.
/// </summary>
/// <remarks>It reads each catalog once, and may serve many documents and threads.</remarks>
public sealed class CatalogEntityResolver : IEntityResolver
{
    private readonly CatalogSearch catalogs;
    private readonly OpenedFiles opened = new();

    /// <summary>Reads catalogs, which are asked in this order. Each is a path or a <c>file:</c> URI.</summary>
    /// <exception cref="IOException">One of them does not exist, or cannot be read.</exception>
    /// <exception cref="UnauthorizedAccessException">One of them may not be read.</exception>
    /// <exception cref="XmlParseException">One of them is not well-formed.</exception>
    /// <exception cref="InvalidDataException">One of them is not a catalog.</exception>
    public CatalogEntityResolver(params string[] catalogs)
    {
        ArgumentNullException.ThrowIfNull(catalogs);
        this.catalogs = new CatalogSearch(catalogs);
    }

    /// <summary>Gets the identifiers that the catalogs do not know, and the URLs that they lead to. If null, they are refused.</summary>
    public IEntityResolver? Fallback { get; init; }

    /// <summary>The URI that the catalogs give for an external identifier; null if they give none. That URI is not opened.</summary>
    public string? LookupEntity(string? publicId, string? systemId) => catalogs.Find(Query.ForEntity(publicId, systemId))?.Uri;

    /// <summary>The URI that the catalogs give for another, such as a schema's; null if they give none. That URI is not opened.</summary>
    public string? LookupUri(string uri)
    {
        ArgumentNullException.ThrowIfNull(uri);
        return catalogs.Find(Query.ForUri(uri))?.Uri;
    }

    /// <inheritdoc/>
    /// <exception cref="IOException">The identifier leads to no file that can be opened.</exception>
    public Stream? Resolve(string? publicId, string systemId, string? baseUri) =>
        TryOpen(publicId, ref systemId, baseUri) ?? Fallback!.Resolve(publicId, systemId, baseUri);

    /// <inheritdoc/>
    public ValueTask<Stream?> ResolveAsync(string? publicId, string systemId, string? baseUri, CancellationToken cancellationToken) =>
        TryOpen(publicId, ref systemId, baseUri) is { } file
            ? new(file)
            : Fallback!.ResolveAsync(publicId, systemId, baseUri, cancellationToken);

    private static IOException Refusal(Target? target, IEnumerable<string> faults) => target switch
    {
        null => new FileNotFoundException(string.Join(' ', ["No catalog has an entry for it.", .. faults])),
        { Path: null } => new IOException($"The catalog leads to \"{target.Uri}\", and only local files are read."),
        { RewritePrefix: null } => new FileNotFoundException($"It leads to \"{target.Path}\", and there is no such file.", target.Path),
        _ => new FileNotFoundException($"It is rewritten to \"{target.Path}\", which is no file in the entry's folder.", target.Path),
    };

    // Null if the fallback is to be asked. If a catalog gives a URL, that becomes the system identifier to ask for.
    private FileStream? TryOpen(string? publicId, ref string systemId, string? baseUri)
    {
        ArgumentNullException.ThrowIfNull(systemId);
        string uri = UriReference.Resolve(baseUri, systemId);
        HashSet<string> faults = [];
        Target? best = null;
        foreach (Target? target in Candidates(publicId, systemId, baseUri, faults))
        {
            if (target is { CanOpen: true, Path: { } path })
            {
                opened.Note(uri, path);
                return File.OpenRead(path);
            }

            best ??= target;
        }

        if (Fallback is null || best?.Path is not null)
        {
            throw Refusal(best, faults);
        }

        opened.Note(uri, null);
        systemId = best?.Uri ?? systemId;
        return null;
    }

    // The standard asks for the first alone. Catalogs in use rely on the others, which libxml2 and the JDK try too.
    private IEnumerable<Target?> Candidates(string? publicId, string systemId, string? baseUri, HashSet<string> faults)
    {
        string uri = UriReference.Resolve(baseUri, systemId);
        yield return catalogs.Find(Query.ForEntity(publicId, systemId), faults);
        yield return uri == systemId ? null : catalogs.Find(Query.ForEntity(null, uri), faults);
        yield return opened.FindModule(systemId, baseUri);
        yield return catalogs.Find(Query.ForUri(uri), faults);
    }
}
