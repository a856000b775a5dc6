namespace W3cDom.Jaxp;

/// <summary>Opens the schemas that another schema or a document names: through the resolver, or if a setting allows it.</summary>
internal sealed class SchemaOpener(ParserSettings settings, EntityResolver? resolver) : IEntityResolver
{
    private readonly ExternalAccess access = settings.AccessOf(XMLConstants.ACCESS_EXTERNAL_SCHEMA);

    /// <summary>How the schemas themselves are parsed: as the program has asked, but with namespaces and unvalidated.</summary>
    public ParserSettings Settings { get; } = settings.ForSchemas();

    public EntityResolver? EntityResolver => resolver;

    /// <summary>Null if there is no location and the resolver knows of none.</summary>
    /// <exception cref="UnauthorizedAccessException">ACCESS_EXTERNAL_SCHEMA forbids it.</exception>
    /// <exception cref="IOException">Nothing has asked for it to be opened, or it cannot be.</exception>
    public OpenInput? Open(string? namespaceURI, string? location, string? baseUri)
    {
        string? uri = location is null ? null : SystemIds.Expand(location, baseUri);
        InputSource? source = resolver is ResourceResolver resources ? resources.ResolveSchema(namespaceURI, location, baseUri)
            : uri is null ? null
            : resolver?.ResolveEntity(null, uri);
        if (source is not null)
        {
            source.SystemId ??= uri;
            return new OpenInput(source, baseUri);
        }

        if (uri is null)
        {
            return null;
        }

        if (!access.IsSet)
        {
            throw new IOException("To read it, set a resolver, or set XMLConstants.ACCESS_EXTERNAL_SCHEMA to \"file\".");
        }

        return access.WhyNot(uri) is { } why ? throw new UnauthorizedAccessException(why) : new OpenInput(new InputSource(uri));
    }

    /// <summary>For the schemas that a document names.</summary>
    public Stream? Resolve(string? publicId, string systemId, string? baseUri)
    {
        using OpenInput input = Open(namespaceURI: null, systemId, baseUri)!;
        return new MemoryStream(input.ReadAllBytes());
    }
}
