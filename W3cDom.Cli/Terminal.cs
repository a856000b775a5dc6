using System.Text;

namespace W3cDom.Cli;

/// <summary>The three standard streams. Text goes to them as UTF-8, whatever the locale says.</summary>
internal sealed record Terminal(Stream Input, Stream Output, Stream Error)
{
    private const int BufferSize = 16 * 1024;

    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    /// <summary>The clock by which progress is shown; null where nobody is watching standard error.</summary>
    public TimeProvider? ProgressClock { get; init; }

    /// <summary>Whether standard output is a terminal, rather than a file or a pipe.</summary>
    public bool IsOutputWatched { get; init; }

    public TextWriter OpenOutput() => new StreamWriter(Output, Utf8, BufferSize, leaveOpen: true) { NewLine = "\n" };

    public void WriteError(string text) => Error.Write(Utf8.GetBytes(text));
}
