namespace W3cDom.Dtd;

/// <summary>An ENTITY declaration, general or parameter.</summary>
internal sealed class EntityDecl(string name)
{
    public string Name => name;

    public string? PublicId { get; init; }

    public string? SystemId { get; init; }

    /// <summary>Set for unparsed entities only.</summary>
    public string? NotationName { get; init; }

    /// <summary>The URI of the file in which the declaration stands, which a relative <see cref="SystemId"/> starts from.</summary>
    public string? BaseUri { get; init; }

    /// <summary>Whether it stands in the external subset or a parameter entity, which a standalone document may not rely on.</summary>
    public bool IsExternalMarkup { get; init; }

    /// <summary>The replacement text. For an external entity it is null until the entity has been read.</summary>
    public EntityText? Text { get; set; }

    public bool IsExternal => SystemId is not null;

    public bool IsUnparsed => NotationName is not null;
}
