using System.CommandLine;
using System.CommandLine.Parsing;

namespace W3cDom.Cli;

/// <summary>The <c>w3cdom</c> command line: picks the command, and turns every outcome into an exit code.</summary>
internal static class Tool
{
    public const string Name = "w3cdom";

    private const string Description = """
        Checks, formats, shows, queries and edits XML documents.
        Exit code 0: all is well. 1: the document is at fault. 2: the call is, or a file cannot be read or written.
        """;

    public static int Run(string[] args, Terminal terminal)
    {
        var messages = new Messages(terminal);
        try
        {
            return Dispatch(args, terminal, messages);
        }
        catch (Exception fault) when (FileFault.IsClosedPipe(fault))
        {
            // Output starts only after the document is found good, and its reader has had all that it wanted.
            return (int)ExitCode.Success;
        }
        catch (Exception fault)
        {
            // The commands report the faults of their files, so a fault in I/O that comes this far is standard output's.
            messages.Error(
                Name, FileFault.Is(fault) ? $"Cannot write to standard output: {fault.GetBaseException().Message}" : fault.Message);
            return (int)ExitCode.BadCall;
        }
    }

    private static int Dispatch(string[] args, Terminal terminal, Messages messages)
    {
        var root = new RootCommand(Description)
        {
            new CheckCommand(terminal, messages),
            new FormatCommand(terminal, messages),
            new TreeCommand(terminal, messages),
            new QueryCommand(terminal, messages),
            new SetCommand(terminal, messages),
        };
        root.HelpName = Name;

        // "@name" and "[name]" are file names here, not response files and directives.
        root.Directives.Clear();
        ParseResult call = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (call.Errors.Count > 0)
        {
            foreach (ParseError error in call.Errors)
            {
                messages.Error(Name, error.Message);
            }

            string command = call.CommandResult.Command == root ? Name : $"{Name} {call.CommandResult.Command.Name}";
            messages.Line($"Run '{command} --help' for the usage.");
            return (int)ExitCode.BadCall;
        }

        using TextWriter help = terminal.OpenOutput();
        return call.Invoke(new InvocationConfiguration { Output = help, EnableDefaultExceptionHandler = false });
    }
}
