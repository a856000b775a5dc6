namespace W3cDom.Level3;

/// <summary>The attachment of a document that has been validated against XML Schema, so that "validate" can do the same again.</summary>
internal sealed class LastSchemas
{
    /// <summary>The compiled schemas, whose type Level 3 does not know; null if they were those that the document names.</summary>
    public object? Value { get; set; }

    public IEntityResolver? Resolver { get; set; }
}
