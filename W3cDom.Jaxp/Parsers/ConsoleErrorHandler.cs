namespace W3cDom.Jaxp;

/// <summary>
/// Stands in where a parser has no error handler. As in Java, the first few faults that do not stop the parse go to standard
/// error, where they would otherwise be lost.
/// </summary>
internal sealed class ConsoleErrorHandler : ErrorHandler
{
    private const int MostLines = 10;

    private int lines;

    public void Warning(SAXParseException exception) => Print("Warning", exception);

    public void Error(SAXParseException exception) => Print("Error", exception);

    public void FatalError(SAXParseException exception) => throw exception;

    private void Print(string severity, SAXParseException exception)
    {
        if (lines < MostLines)
        {
            string line = $"[{severity}] {exception.SystemId}:{exception.LineNumber}:{exception.ColumnNumber}: {exception.Message}";
            Console.Error.WriteLine(string.Concat(line.Select(character => char.IsControl(character) ? ' ' : character)));
            lines++;
        }
    }
}
