using System.CommandLine;
using System.CommandLine.Parsing;

namespace W3cDom.Cli;

/// <summary>Where a command writes its document: standard output, another file, or the file that it read.</summary>
internal sealed class DestinationFlags(Terminal terminal, Messages messages, string inPlaceHelp)
{
    private const string StandardStream = DocumentCommand.StandardStream;

    private readonly Option<string> output = new("--output", "-o")
    {
        Description = "Write to this file, not to standard output.",
        HelpName = "PATH",
    };

    private readonly Option<bool> inPlace = new("--in-place", "-i") { Description = inPlaceHelp };

    public void AddTo(Command command, Argument files)
    {
        command.Add(output);
        command.Add(inPlace);
        command.Validators.Add(call => RequireOne(call, files));
    }

    public bool IsInPlace(ParseResult call) => call.GetValue(inPlace);

    public bool IsInPlace(CommandResult call) => call.GetResult(inPlace) is { Implicit: false };

    public bool IsGiven(CommandResult call) => IsInPlace(call) || call.GetResult(output) is not null;

    /// <summary>Saves the document that was read from <paramref name="file"/>, and reports a file that cannot be written.</summary>
    public ExitCode Save(ParseResult call, string file, IDocument document, SerializeOptions? options)
    {
        string destination = IsInPlace(call) ? file : call.GetValue(output) ?? StandardStream;
        if (destination == StandardStream)
        {
            // All or nothing: the next program in a pipe must not get half a document.
            using var whole = new MemoryStream();
            DOMSerializer.Save(document, whole, options);
            whole.WriteTo(terminal.Output);
            return ExitCode.Success;
        }

        try
        {
            DOMSerializer.Save(document, destination, options);
            return ExitCode.Success;
        }
        catch (Exception fault) when (FileFault.Is(fault) && !FileFault.IsClosedPipe(fault))
        {
            messages.Error(destination, $"Cannot write the file: {FileFault.Cause(destination, fault)}");
            return ExitCode.BadCall;
        }
    }

    private void RequireOne(CommandResult call, Argument files)
    {
        OptionResult? path = call.GetResult(output);
        if (IsInPlace(call) && path is not null)
        {
            call.AddError("Give --output or --in-place, not both.");
        }
        else if (IsInPlace(call) && call.GetResult(files)?.Tokens.Any(token => token.Value == StandardStream) == true)
        {
            call.AddError("--in-place needs a file, not standard input.");
        }
        else if (path?.Tokens is [{ Value: "" }])
        {
            call.AddError("--output is empty. Give a path, or - for standard output.");
        }
    }
}
