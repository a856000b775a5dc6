using System.CommandLine;

namespace W3cDom.Cli;

/// <summary><c>w3cdom check</c>. It builds no tree, so a document may be of any size.</summary>
internal sealed class CheckCommand : DocumentCommand
{
    private const string Summary = "Check that each FILE, of any size, is well-formed XML. Prints only errors and warnings.";

    public CheckCommand(Terminal terminal, Messages messages)
        : base("check", Summary, ArgumentArity.OneOrMore, terminal, messages) => Flags.AllowShortEncodingName();

    protected override bool RepairsAreErrors => true;

    protected override ExitCode Run(ParseResult call, string file) => Read(call, file, (input, options, findings) =>
    {
        using var reader = new XmlPullReader(input, options);
        findings.Follow(reader.Diagnostics);
        while (reader.Read())
        {
            findings.PrintNew();
            if (Messages.IsClosed)
            {
                findings.Abandon();
                return;
            }
        }
    });
}
