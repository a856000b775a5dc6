using System.CommandLine;

namespace W3cDom.Cli;

/// <summary><c>w3cdom tree</c>.</summary>
internal sealed class TreeCommand : LoadingCommand
{
    public TreeCommand(Terminal terminal, Messages messages)
        : base("tree", "Show the DOM tree of FILE: each node's type, name, namespace and value.", terminal, messages) => Flags.AllowShortEncodingName();

    protected override ExitCode Process(ParseResult call, string file, IDocument document, UnicodeForm? form)
    {
        using TextWriter output = Terminal.OpenOutput();
        TreeView.Write(document, output);
        return ExitCode.Success;
    }
}
