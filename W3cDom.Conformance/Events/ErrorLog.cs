using Microsoft.Extensions.Logging;

namespace W3cDom.Conformance.Events;

/// <summary>A document's logger, which keeps all that it gets.</summary>
internal sealed class ErrorLog : ILogger
{
    public ErrorLog(IDocument document) => document.Logger = this;

    public List<(string Message, Exception Error)> Entries { get; } = [];

    public IDisposable BeginScope<TState>(TState state) => null;

    public bool IsEnabled(LogLevel logLevel) => logLevel >= LogLevel.Error;

    public void Log<TState>(
        LogLevel logLevel, EventId eventId, TState state, Exception exception, Func<TState, Exception, string> formatter) =>
        Entries.Add((formatter(state, exception), exception));
}
