using System.CommandLine;
using System.Text;

namespace W3cDom.Cli;

/// <summary>The <see cref="ParseOptions"/> that every command has, as command-line options.</summary>
internal sealed class ParserFlags
{
    private static readonly ParseOptions Defaults = new();

    private readonly Option<bool> validate = new("--validate")
    {
        Description = "Check the document against its DTD, and print every validity error.",
    };

    private readonly Option<bool> recover = new("--recover")
    {
        Description = "Mend ill-formed XML, and print each repair. For check, a mended document is still at fault.",
    };

    private readonly ResolverFlags external = new();

    private readonly Option<bool> htmlEntities = new("--html-entities")
    {
        Description = "Know the named characters of HTML5, such as &nbsp;, without a declaration.",
    };

    private readonly Option<bool> noNamespaces = new("--no-namespaces")
    {
        Description = "Read names as they are written, without Namespaces in XML.",
    };

    private readonly Option<Encoding?> encoding = Flag.ForEncoding(
        "--input-encoding", "Read in this encoding, whatever the declaration says. A byte order mark wins.");

    private readonly LimitFlag depth = new("--max-depth", "How deeply elements may nest", Defaults.MaxDepth);
    private readonly LimitFlag attributes = new("--max-attributes", "Attributes on one element", Defaults.MaxAttributes);
    private readonly LimitFlag nameLength = new("--max-name-length", "Characters in a name", Defaults.MaxNameLength);

    private readonly LimitFlag expansion =
        new("--max-entity-expansion", "Bytes that entities and defaults may add", Defaults.MaxEntityExpansion, long.MaxValue);

    private readonly LimitFlag ratio =
        new("--max-entity-expansion-ratio", "Bytes that they may add for each byte read", Defaults.MaxEntityExpansionRatio);

    private readonly LimitFlag size =
        new("--max-document-size", "Bytes in a tree or an external entity", Defaults.MaxDocumentSize, long.MaxValue);

    private readonly LimitFlag diagnostics =
        new("--max-diagnostics", "Messages for a file, after which warnings and repairs are left out", Defaults.MaxDiagnostics);

    public void AddTo(Command command)
    {
        Option[] all =
            [validate, recover, htmlEntities, noNamespaces, encoding, depth, attributes, nameLength, expansion, ratio, size, diagnostics];
        Array.ForEach(all, command.Add);
        external.AddTo(command);
    }

    /// <summary>Lets <c>--encoding</c> mean the input's, for a command whose output has no encoding to choose.</summary>
    public void AllowShortEncodingName() => encoding.Aliases.Add("--encoding");

    public ParseOptions Read(ParseResult call) => new()
    {
        Validate = call.GetValue(validate),
        Recover = call.GetValue(recover),
        Resolver = external.Read(call),
        HtmlEntities = call.GetValue(htmlEntities),
        NamespaceAware = !call.GetValue(noNamespaces),
        Encoding = call.GetValue(encoding),
        MaxDepth = (int)depth.Read(call),
        MaxAttributes = (int)attributes.Read(call),
        MaxNameLength = (int)nameLength.Read(call),
        MaxEntityExpansion = expansion.Read(call),
        MaxEntityExpansionRatio = (int)ratio.Read(call),
        MaxDocumentSize = size.Read(call),
        MaxDiagnostics = (int)diagnostics.Read(call),
    };
}
