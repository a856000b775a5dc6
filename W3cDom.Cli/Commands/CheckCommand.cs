using System.CommandLine;
using W3cDom.Schema;

namespace W3cDom.Cli;

/// <summary><c>w3cdom check</c>. It builds no tree, so a document may be of any size.</summary>
internal sealed class CheckCommand : DocumentCommand
{
    private const string Summary = "Check that each FILE, of any size, is well-formed XML. Prints only errors and warnings.";

    private readonly SchemaFlag schema;

    public CheckCommand(Terminal terminal, Messages messages)
        : base("check", Summary, ArgumentArity.OneOrMore, terminal, messages)
    {
        Flags.AllowShortEncodingName();
        schema = new SchemaFlag(messages);
        schema.AddTo(this);
    }

    protected override bool RepairsAreErrors => true;

    protected override ExitCode Run(ParseResult call, string file) =>
        schema.TryCompile(call, ParseOptionsFor(call)) ? Read(call, file, Check) : ExitCode.BadCall;

    private void Check(InputStream input, ParseOptions options, Findings findings)
    {
        using var reader = new XmlPullReader(input, options);
        StreamValidation? validation = schema.Validator is { } validator
            ? (validator with { ErrorHandler = findings.Invalid }).Follow(reader)
            : null;
        findings.Follow(reader.Diagnostics);
        while (validation?.Read() ?? reader.Read())
        {
            findings.PrintNew();
            if (Messages.IsClosed)
            {
                findings.Abandon();
                return;
            }
        }
    }
}
