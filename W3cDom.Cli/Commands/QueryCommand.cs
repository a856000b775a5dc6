using System.CommandLine;
using System.CommandLine.Parsing;
using System.Xml.XPath;
using W3cDom.Interop;

namespace W3cDom.Cli;

/// <summary><c>w3cdom query</c>: prints what an XPath expression finds.</summary>
internal sealed class QueryCommand : LoadingCommand
{
    private const string Summary = "Print what XPATH finds in FILE, one result a line: attributes and text as their values, other nodes as XML.";

    private readonly Argument<string> xpath = new("XPATH") { Description = "An XPath 1.0 expression. It may use the prefixes that the root element declares." };

    private readonly Option<Dictionary<string, string>> namespaces = new("--ns")
    {
        Description = "Give a prefix a namespace, for use in XPATH. Repeat it for more.",
        HelpName = "PREFIX=URI",
        Arity = ArgumentArity.OneOrMore,
        CustomParser = ParseNamespaces,
    };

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
        Add(xpath);
        Add(namespaces);
        Add(raw);
        Add(nullEnded);
        Flags.AllowShortEncodingName();
        xpath.Validators.Add(RequireExpression);
    }

    // XPath has no CDATA sections, and inside one a line break could not be written as a reference.
    protected override ParseOptions ParseOptionsFor(ParseResult call) => base.ParseOptionsFor(call) with { Coalescing = true };

    protected override ExitCode Process(ParseResult call, string file, IDocument document, UnicodeForm? form)
    {
        string expression = call.GetRequiredValue(xpath);
        Dictionary<string, string> given = call.GetValue(namespaces) ?? [];
        try
        {
            object result = document.Evaluate(expression, given);
            var printer = new ResultPrinter(call.GetValue(raw), call.GetValue(nullEnded), Terminal.IsOutputWatched);
            using (TextWriter output = Terminal.OpenOutput())
            {
                printer.Write(result, output);
            }

            if (result is INodeList { Length: 0 } or 0.0 or double.NaN or "" or false && NamespaceHint.For(document, expression, given) is { } hint)
            {
                Messages.Line($"{Label(file)}: warning: {hint}");
            }

            return ExitCode.Success;
        }
        catch (XPathException fault)
        {
            Messages.Error(Tool.Name, Advice.ForTool(fault.Message));
            return ExitCode.BadCall;
        }
        catch (XmlWriteException fault)
        {
            Messages.Error(Label(file), Advice.ForTool(fault.Message));
            return ExitCode.BadDocument;
        }
    }

    // Before the file is read, which may take long.
    private static void RequireExpression(ArgumentResult result)
    {
        try
        {
            _ = result.Tokens is [var word] ? XPathExpression.Compile(word.Value) : null;
        }
        catch (XPathException fault)
        {
            result.AddError($"'{Flag.Word(result)}' is not an XPath 1.0 expression: {fault.Message}");
        }
    }

    private static Dictionary<string, string> ParseNamespaces(ArgumentResult result)
    {
        Dictionary<string, string> given = [];
        foreach (string word in result.Tokens.Select(token => token.Value))
        {
            string? fault = word.Split('=', 2) switch
            {
                [_] or [_, ""] => $"--ns takes PREFIX=URI, not '{word}'.",
                ["", var uri] => $"XPath 1.0 has no default namespace. Give it a prefix, as in --ns d={uri}, and use that in XPATH.",
                [var prefix, _] when !NamespaceHint.IsPrefix(prefix) => $"--ns cannot bind '{prefix}'. A prefix is a name without a colon, other than xml and xmlns.",
                [var prefix, var uri] when !given.TryAdd(prefix, uri) && given[prefix] != uri => $"--ns gives the prefix '{prefix}' two namespaces.",
                _ => null,
            };
            if (fault is not null)
            {
                result.AddError(fault);
            }
        }

        return given;
    }
}
