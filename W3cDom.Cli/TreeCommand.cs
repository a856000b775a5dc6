using System.CommandLine;

namespace W3cDom.Cli;

/// <summary><c>w3cdom tree</c>.</summary>
internal sealed class TreeCommand(Terminal terminal, Messages messages)
    : DocumentCommand("tree", "Show the DOM tree of FILE: each node's type, name, namespace and value.", ArgumentArity.ExactlyOne, terminal, messages)
{
    protected override ExitCode Process(ParseResult call, string file, IDocument document)
    {
        using TextWriter output = Terminal.OpenOutput();
        TreeView.Write(document, output);
        return ExitCode.Success;
    }
}
