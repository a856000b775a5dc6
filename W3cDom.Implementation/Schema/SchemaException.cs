namespace W3cDom.Schema;

/// <summary>A schema cannot be used: it is not well-formed, breaks the rules of XML Schema, or lacks a part.</summary>
public sealed class SchemaException : Exception
{
    internal SchemaException(IReadOnlyList<SchemaError> errors)
        : base(SchemaError.Summary(errors)) => Errors = errors;

    /// <summary>The faults, each with its place in a schema. There is at least one.</summary>
    public IReadOnlyList<SchemaError> Errors { get; }
}
