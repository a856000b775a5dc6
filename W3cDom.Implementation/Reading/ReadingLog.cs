using Microsoft.Extensions.Logging;

namespace W3cDom.Reading;

/// <summary>What the parser tells <see cref="ParseOptions.Logger"/>.</summary>
internal static partial class ReadingLog
{
    [LoggerMessage(EventId = 1, Level = LogLevel.Warning, Message = "{Kind} at line {Line}, column {Column} of {Source}: {Reason}")]
    public static partial void Diagnostic(ILogger logger, XmlDiagnosticKind kind, int line, int column, string source, string reason);

    [LoggerMessage(
        EventId = 2,
        Level = LogLevel.Error,
        Message = "Refused at line {Line}, column {Column} of {Source}, near {Excerpt}: {Reason}")]
    public static partial void Refused(ILogger logger, int line, int column, string source, string excerpt, string reason);
}
