namespace W3cDom.Dtd;

/// <summary>A NOTATION declaration, and the URI of the file in which it stands.</summary>
internal sealed record NotationDecl(string Name, string? PublicId, string? SystemId, string? BaseUri = null);
