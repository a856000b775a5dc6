using W3cDom.Schema;

namespace W3cDom.Cli;

/// <summary>Writes to standard error, in the form that editors and build tools read: <c>FILE:LINE:COLUMN: error: message</c>.</summary>
internal sealed class Messages
{
    private readonly Terminal terminal;
    private readonly ProgressLine? progress;

    public Messages(Terminal terminal)
    {
        this.terminal = terminal;
        progress = terminal.ProgressClock is { } clock ? new ProgressLine(clock, Write) : null;
    }

    /// <summary>Whether standard error is a pipe that nobody reads any more.</summary>
    public bool IsClosed { get; private set; }

    public void Error(string place, string message) => Line($"{place}: error: {message}");

    public void Error(string file, XmlParseException fault)
    {
        Error(Place(file, fault.SystemId, fault.Line, fault.Column), Advice.For(fault));
        if (fault.Excerpt is { Length: > 0 } excerpt)
        {
            // A tab is as wide as the terminal likes, which would put the caret astray.
            string line = excerpt.Replace('\t', ' ');
            Line(line);
            Line(new string(' ', SafeText.Width(SafeText.Escape(line[..fault.ExcerptOffset]))) + '^');
        }
    }

    public void Error(string file, XmlDiagnostic diagnostic) => Diagnostic(file, "error", diagnostic);

    public void Error(string file, SchemaError error) =>
        Error(error.Line > 0 ? Place(file, error.SystemId, error.Line, error.Column) : file, error.Message);

    public void Warning(string file, XmlDiagnostic diagnostic) => Diagnostic(file, "warning", diagnostic);

    public void Progress(string file, long read, long length) => progress?.Show(file, read, length);

    public void ClearProgress() => progress?.Clear();

    /// <summary>Every message goes through here, so none can carry a control character.</summary>
    public void Line(string text)
    {
        ClearProgress();
        Write(SafeText.Escape(text) + '\n');
    }

    // An external entity is named by its path, which an editor can open.
    private static string Place(string file, string? systemId, int line, int column) =>
        $"{(Uri.TryCreate(systemId, UriKind.Absolute, out Uri? uri) && uri.IsFile ? uri.LocalPath : systemId ?? file)}:{line}:{column}";

    private void Diagnostic(string file, string severity, XmlDiagnostic diagnostic) =>
        Line($"{Place(file, diagnostic.SystemId, diagnostic.Line, diagnostic.Column)}: {severity}: {Advice.For(diagnostic)}");

    private void Write(string text)
    {
        try
        {
            if (!IsClosed)
            {
                terminal.WriteError(text);
            }
        }
        catch (Exception fault) when (FileFault.Is(fault))
        {
            // There is nowhere left to say so. The exit code still tells the outcome.
            IsClosed = FileFault.IsClosedPipe(fault);
        }
    }
}
