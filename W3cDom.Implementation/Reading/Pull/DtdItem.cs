namespace W3cDom;

/// <summary>The declaration of an entity or a notation, from a <see cref="DtdView"/>.</summary>
public sealed class DtdItem
{
    internal DtdItem(string name, string? publicId, string? systemId, string? baseUri, string? notationName) =>
        (Name, PublicId, SystemId, BaseUri, NotationName) = (name, publicId, systemId, baseUri, notationName);

    /// <summary>The name that is declared.</summary>
    public string Name { get; }

    /// <summary>The public identifier; null for none.</summary>
    public string? PublicId { get; }

    /// <summary>The system identifier as it is written; null for none, as in an internal entity.</summary>
    public string? SystemId { get; }

    /// <summary>The URI of the file that has the declaration, if known. A relative <see cref="SystemId"/> starts from it.</summary>
    public string? BaseUri { get; }

    /// <summary>The notation of an unparsed entity; else null.</summary>
    public string? NotationName { get; }
}
