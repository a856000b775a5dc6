namespace W3cDom;

/// <summary>Something that the parser noticed and read on past.</summary>
/// <param name="Kind">What sort of thing it is.</param>
/// <param name="Message">The cause, without the place.</param>
/// <param name="Line">The line, from 1.</param>
/// <param name="Column">The column in characters, from 1.</param>
/// <param name="SystemId">The external entity that the place is in; null for the document itself.</param>
public sealed record XmlDiagnostic(XmlDiagnosticKind Kind, string Message, int Line, int Column, string? SystemId)
{
    /// <summary>The place and the cause on one line.</summary>
    public override string ToString() => Format(Message, Line, Column, SystemId);

    internal static string Format(string message, int line, int column, string? systemId) =>
        $"Line {line}, column {column}{(systemId is null ? null : " of " + Syntax.Display.Quote(systemId))}: {message}";
}
