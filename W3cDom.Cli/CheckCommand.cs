using System.CommandLine;

namespace W3cDom.Cli;

/// <summary><c>w3cdom check</c>. A document that loads is well-formed, so loading is all the work.</summary>
internal sealed class CheckCommand(Terminal terminal, Messages messages)
    : DocumentCommand("check", "Check that each FILE is well-formed XML. Prints only errors and warnings.", ArgumentArity.OneOrMore, terminal, messages)
{
    protected override ExitCode Process(ParseResult call, string file, IDocument document) => ExitCode.Success;
}
