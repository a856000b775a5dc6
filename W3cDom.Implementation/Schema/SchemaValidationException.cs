namespace W3cDom.Schema;

/// <summary>A document that was being loaded is well-formed, but breaks its schema.</summary>
public sealed class SchemaValidationException : Exception
{
    internal SchemaValidationException(IReadOnlyList<SchemaError> errors)
        : base(SchemaError.Summary(errors)) => Errors = errors;

    /// <summary>The errors in the order in which they were found. There is at least one.</summary>
    public IReadOnlyList<SchemaError> Errors { get; }
}
