namespace W3cDom.Schema;

/// <summary>A place where a document breaks its schema, or where a schema is at fault itself.</summary>
/// <param name="Message">The cause, without the place.</param>
/// <param name="Node">The element or attribute at fault; null in a stream, and in a schema.</param>
/// <param name="Line">The line where that starts, from 1; 0 if it is not known.</param>
/// <param name="Column">The column in characters, from 1; 0 if it is not known.</param>
/// <param name="SystemId">The schema or external entity that the place is in; null for the document itself.</param>
public sealed record SchemaError(string Message, INode? Node, int Line, int Column, string? SystemId)
{
    /// <summary>The place, as far as it is known, and the cause on one line.</summary>
    public override string ToString() => Line > 0 ? XmlDiagnostic.Format(Message, Line, Column, SystemId) : Message;

    internal static string Summary(IReadOnlyList<SchemaError> errors) =>
        errors.Count == 1 ? errors[0].ToString() : $"{errors[0]} ({Syntax.Display.Number(errors.Count - 1)} more in Errors.)";
}
