namespace W3cDom.Jaxp;

/// <summary>Supplies external DTDs and entities.</summary>
public interface EntityResolver
{
    /// <summary>What to read for these identifiers, or null to leave it to the parser.</summary>
    InputSource? ResolveEntity(string? publicId, string systemId);
}
