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

    /// <summary>Looks up an environment variable.</summary>
    public Func<string, string?> Variable { get; init; } = Environment.GetEnvironmentVariable;

    /// <summary>Whether standard output shows colour, and its user has not asked for none.</summary>
    public bool WantsColor => IsOutputWatched && !IsSet("NO_COLOR") && Variable("TERM") != "dumb" && !IsOldWindowsConsole;

    // It prints colour codes as they are. The terminals that obey them each set one of these.
    private bool IsOldWindowsConsole => OperatingSystem.IsWindows() && !IsSet("WT_SESSION") && !IsSet("TERM_PROGRAM") && !IsSet("TERM");

    public TextWriter OpenOutput() => new StreamWriter(Output, Utf8, BufferSize, leaveOpen: true) { NewLine = "\n" };

    public void WriteError(string text) => Error.Write(Utf8.GetBytes(text));

    private bool IsSet(string variable) => !string.IsNullOrEmpty(Variable(variable));
}
