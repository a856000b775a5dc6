using System.CommandLine;
using W3cDom.Interop;

namespace W3cDom.Cli;

/// <summary><c>w3cdom query</c>: prints what an XPath expression or a CSS selector finds.</summary>
internal sealed class QueryCommand : LoadingCommand
{
    private const string Summary = "Print what XPATH finds in FILE, one result a line: attributes and text as their values, other nodes as XML.";

    private readonly CssFlag css = new();
    private readonly XPathFlags xpath;

    private readonly Option<bool> raw = new("--raw")
    {
        Description = "Keep line breaks and tabs. Unless the output is a terminal, escape nothing at all.",
    };

    private readonly Option<bool> nullEnded = new("--null", "-0")
    {
        Description = "As --raw, but end each result with a NUL, as xargs -0 reads them.",
    };

    public QueryCommand(Terminal terminal, Messages messages)
        : base("query", Summary, terminal, messages)
    {
        xpath = new XPathFlags(css);
        xpath.AddTo(this);
        Add(css);
        Add(raw);
        Add(nullEnded);
        Flags.AllowShortEncodingName();
    }

    // XPath has no CDATA sections, and inside one a line break could not be written as a reference.
    protected override ParseOptions ParseOptionsFor(ParseResult call) => base.ParseOptionsFor(call) with { Coalescing = true };

    protected override ExitCode Process(ParseResult call, string file, IDocument document, ReadOnlySpan<byte> head)
    {
        (string expression, Dictionary<string, string> given) = (xpath.Expression(call), xpath.Namespaces(call));
        if (call.GetValue(css))
        {
            return PrintMatches(call, document, expression, given);
        }

        object result = document.Evaluate(expression, given);
        Print(call, result);
        bool foundNothing = result is INodeList { Length: 0 } or 0.0 or double.NaN or "" or false;
        if (foundNothing && NamespaceHint.For(document, expression, given) is { } hint)
        {
            Messages.Line($"{Label(file)}: warning: {hint}");
        }

        return ExitCode.Success;
    }

    private ExitCode PrintMatches(ParseResult call, IDocument document, string selector, Dictionary<string, string> given)
    {
        try
        {
            Print(call, CssFlag.Select(document, selector, given));
            return ExitCode.Success;
        }
        catch (DOMException fault) when (fault.Code == DOMExceptionCode.Syntax)
        {
            // A selector that can have no prefix was checked with the arguments.
            Messages.Error(Tool.Name, $"{fault.Message} A prefix that the root does not declare needs --ns PREFIX=URI.");
            return ExitCode.BadCall;
        }
    }

    private void Print(ParseResult call, object result)
    {
        var printer = new ResultPrinter(call.GetValue(raw), call.GetValue(nullEnded), Terminal.IsOutputWatched);
        using TextWriter output = Terminal.OpenOutput();
        printer.Write(result, output);
    }
}
