namespace W3cDom.Cli;

/// <summary>Writes to standard error, in the form that editors and build tools read: <c>FILE:LINE:COLUMN: error: message</c>.</summary>
internal sealed class Messages(Terminal terminal)
{
    public void Error(string place, string message) => Line($"{place}: error: {message}");

    public void Error(string file, XmlParseException fault)
    {
        Error(Place(fault.SystemId ?? file, fault.Line, fault.Column), fault.Reason);
        if (fault.Excerpt is { Length: > 0 } excerpt)
        {
            // A tab is as wide as the terminal likes, which would put the caret astray.
            string line = excerpt.Replace('\t', ' ');
            Line(line);
            Line(new string(' ', SafeText.Width(SafeText.Escape(line[..fault.ExcerptOffset]))) + '^');
        }
    }

    public void Warning(string file, XmlDiagnostic diagnostic) =>
        Line($"{Place(diagnostic.SystemId ?? file, diagnostic.Line, diagnostic.Column)}: warning: {diagnostic.Message}");

    /// <summary>Every message goes through here, so none can carry a control character.</summary>
    public void Line(string text)
    {
        try
        {
            using TextWriter error = terminal.OpenError();
            error.WriteLine(SafeText.Escape(text));
        }
        catch (Exception fault) when (FileFault.Is(fault))
        {
            // There is nowhere left to say so. The exit code still tells the outcome.
        }
    }

    private static string Place(string file, int line, int column) => $"{file}:{line}:{column}";
}
