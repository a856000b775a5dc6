namespace W3cDom.Catalogs;

/// <summary>What an entry of a catalog maps, in the order in which they are tried.</summary>
internal enum IdentifierKind
{
    System,
    Public,
    Uri,
}
