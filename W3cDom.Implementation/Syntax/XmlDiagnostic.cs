namespace W3cDom;

/// <summary>Something that the parser noticed and read on past.</summary>
/// <param name="Kind">What sort of thing it is.</param>
/// <param name="Message">The cause, without the place.</param>
/// <param name="Line">The line, from 1.</param>
/// <param name="Column">The column in characters, from 1.</param>
/// <param name="SystemId">The external entity that the place is in; null for the document itself.</param>
public sealed record XmlDiagnostic(XmlDiagnosticKind Kind, string Message, int Line, int Column, string? SystemId)
{
    /// <summary>Which kind of fault it is.</summary>
    public XmlParseErrorCode Code { get; init; }

    /// <summary>The message without advice that names this library's API, for a program that gives its own.</summary>
    public string Cause { get => field ?? Message; init; }

    /// <summary>Whether the kind, the message and the place are the same. The code and the cause follow from the message.</summary>
    public bool Equals(XmlDiagnostic? other) =>
        other is not null
        && (Kind, Message, Line, Column, SystemId) == (other.Kind, other.Message, other.Line, other.Column, other.SystemId);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Kind, Message, Line, Column, SystemId);

    /// <summary>The place and the cause on one line.</summary>
    public override string ToString() => Format(Message, Line, Column, SystemId);

    internal static string Format(string message, int line, int column, string? systemId) =>
        $"Line {line}, column {column}{(systemId is null ? null : " of " + Syntax.Display.Quote(systemId))}: {message}";
}
