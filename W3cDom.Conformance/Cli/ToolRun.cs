using System.Text;
using W3cDom.Cli;

namespace W3cDom.Conformance.Cli;

/// <summary>One run of the tool, in this process.</summary>
internal sealed record ToolRun(int ExitCode, byte[] Bytes, string Error)
{
    public string Output => Encoding.UTF8.GetString(Bytes);

    public string[] ErrorLines => Error.Split('\n', StringSplitOptions.RemoveEmptyEntries);

    public static ToolRun Of(params string[] args) => Piped(string.Empty, args);

    public static ToolRun Piped(string input, params string[] args) => Piped(Encoding.UTF8.GetBytes(input), args);

    public static ToolRun Piped(byte[] input, params string[] args) => On(terminal => terminal, input, args);

    /// <summary>A run whose standard output is a terminal, with only these environment variables.</summary>
    public static ToolRun Watched(string input, Dictionary<string, string> variables, params string[] args) =>
        On(terminal => terminal with { IsOutputWatched = true, Variable = variables.GetValueOrDefault }, Encoding.UTF8.GetBytes(input), args);

    private static ToolRun On(Func<Terminal, Terminal> setUp, byte[] input, string[] args)
    {
        using var stdin = new MemoryStream(input);
        using var stdout = new MemoryStream();
        using var stderr = new MemoryStream();
        int exitCode = Tool.Run(args, setUp(new Terminal(stdin, stdout, stderr)));
        return new ToolRun(exitCode, stdout.ToArray(), Encoding.UTF8.GetString(stderr.ToArray()));
    }

    public ToolRun Exits(int expected)
    {
        Assert.AreEqual(expected, ExitCode, Error);
        return this;
    }
}
