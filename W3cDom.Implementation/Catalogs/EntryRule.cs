namespace W3cDom.Catalogs;

/// <summary>How an entry of a catalog matches and where it leads, in the order in which they are tried.</summary>
internal enum EntryRule
{
    /// <summary>The whole identifier leads to a resource.</summary>
    Exact,

    /// <summary>The identifier's start is replaced.</summary>
    Rewrite,

    /// <summary>The identifier's end leads to a resource.</summary>
    Suffix,

    /// <summary>The identifier's start leads to another catalog.</summary>
    Delegate,
}
