namespace W3cDom.Catalogs;

/// <summary>An entry that maps identifiers.</summary>
/// <param name="Key">What it matches, in normal form.</param>
/// <param name="Value">The absolute URI that it leads to: a resource, a prefix or a catalog.</param>
/// <param name="PrefersPublic">Whether it may match a public identifier that comes with a system identifier.</param>
internal sealed record CatalogEntry(IdentifierKind Kind, EntryRule Rule, string Key, string Value, bool PrefersPublic)
{
    public bool Matches(Query query)
    {
        bool givesWay = Kind == IdentifierKind.Public && !PrefersPublic && query.SystemId is not null;
        if (givesWay || query.Of(Kind) is not { } identifier)
        {
            return false;
        }

        return Rule switch
        {
            EntryRule.Exact => identifier == Key,
            EntryRule.Suffix => identifier.EndsWith(Key, StringComparison.Ordinal),
            EntryRule.Rewrite => identifier.StartsWith(Key, StringComparison.Ordinal) && !Climbs(identifier[Key.Length..]),
            _ => identifier.StartsWith(Key, StringComparison.Ordinal),
        };
    }

    /// <summary>Where a query that this entry matches leads.</summary>
    public Target TargetOf(Query query) =>
        Rule == EntryRule.Rewrite ? new Target(Value + query.Of(Kind)![Key.Length..], RewritePrefix: Value) : new Target(Value);

    // The rest of a rewritten identifier is the document's own text, and must not lead out of the prefix.
    private static bool Climbs(string rest) => Uri.UnescapeDataString(rest).Split('/', '\\').Contains("..");
}
