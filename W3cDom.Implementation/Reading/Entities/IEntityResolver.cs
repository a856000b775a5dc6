namespace W3cDom;

/// <summary>Opens the external DTDs and entities that a document refers to. The parser opens nothing by itself.</summary>
public interface IEntityResolver
{
    /// <summary>
    /// Opens an entity. The parser reads the stream and disposes it. To decline, return null; or, to give a reason, throw an
    /// <see cref="IOException"/> or <see cref="UnauthorizedAccessException"/>. Either way the document loads, with a diagnostic.
    /// </summary>
    /// <param name="publicId">The public identifier, if the declaration has one.</param>
    /// <param name="systemId">The system identifier as it is written.</param>
    /// <param name="baseUri">The URI of the file that has the declaration, if that is known.</param>
    Stream? Resolve(string? publicId, string systemId, string? baseUri);

    /// <summary>What asynchronous reading calls instead of <see cref="Resolve"/>. By default it calls that.</summary>
    ValueTask<Stream?> ResolveAsync(string? publicId, string systemId, string? baseUri, CancellationToken cancellationToken) =>
        new(Resolve(publicId, systemId, baseUri));
}
