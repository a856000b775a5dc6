namespace W3cDom.Catalogs;

/// <summary>What a catalog is asked for, in normal form: an external identifier or a part of one, or else a URI.</summary>
internal readonly record struct Query(string? PublicId = null, string? SystemId = null, string? Uri = null)
{
    public static Query ForEntity(string? publicId, string? systemId)
    {
        // A system identifier that wraps a public one counts only as that, and only where there is no other.
        if (systemId is not null && Identifiers.Unwrap(systemId) is not null)
        {
            (publicId, systemId) = (publicId ?? systemId, null);
        }

        return new Query(
            publicId is null ? null : Identifiers.NormalizePublic(publicId),
            systemId is null ? null : Identifiers.NormalizeUri(systemId));
    }

    public static Query ForUri(string uri) =>
        Identifiers.Unwrap(uri) is null ? new Query(Uri: Identifiers.NormalizeUri(uri)) : ForEntity(uri, null);

    /// <summary>The identifier of one kind, if the query has it.</summary>
    public string? Of(IdentifierKind kind) => kind switch
    {
        IdentifierKind.System => SystemId,
        IdentifierKind.Public => PublicId,
        _ => Uri,
    };

    /// <summary>What a delegate is asked: the identifier that led to it, without the other.</summary>
    public Query Only(IdentifierKind kind) => kind switch
    {
        IdentifierKind.System => new Query(SystemId: SystemId),
        IdentifierKind.Public => new Query(PublicId: PublicId),
        _ => this,
    };
}
