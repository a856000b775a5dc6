using System.CommandLine;
using System.CommandLine.Parsing;
using System.Xml.XPath;

namespace W3cDom.Cli;

/// <summary>The XPATH argument, and the namespaces of its prefixes.</summary>
/// <param name="css">The flag that makes the argument a selector, if the command has one.</param>
internal sealed class XPathFlags(CssFlag? css = null)
{
    private readonly Argument<string> xpath = new("XPATH")
    {
        Description = "An XPath 1.0 expression. It may use the prefixes that the root element declares.",
    };

    private readonly Option<Dictionary<string, string>> namespaces = new("--ns")
    {
        Description = "Give a prefix a namespace, for use in XPATH. Repeat it for more.",
        HelpName = "PREFIX=URI",
        Arity = ArgumentArity.OneOrMore,
    };

    public void AddTo(Command command)
    {
        command.Add(xpath);
        command.Add(namespaces);
        xpath.Validators.Add(RequireExpression);
        namespaces.CustomParser = ParseNamespaces;
    }

    public string Expression(ParseResult call) => call.GetRequiredValue(xpath);

    public Dictionary<string, string> Namespaces(ParseResult call) => call.GetValue(namespaces) ?? [];

    private bool IsCss(ArgumentResult result) => css is not null && result.GetValue(css);

    // Before the file is read, which may take long.
    private void RequireExpression(ArgumentResult result)
    {
        if (IsCss(result))
        {
            CssFlag.RequireSelector(result);
            return;
        }

        try
        {
            if (result.Tokens is [var word])
            {
                XPathExpression.Compile(word.Value);
            }
        }
        catch (XPathException fault)
        {
            result.AddError($"'{Flag.Word(result)}' is not an XPath 1.0 expression: {fault.Message}");
        }
    }

    private Dictionary<string, string> ParseNamespaces(ArgumentResult result)
    {
        Dictionary<string, string> given = [];
        foreach (string word in result.Tokens.Select(token => token.Value))
        {
            string? fault = word.Split('=', 2) switch
            {
                [_] or [_, ""] => $"--ns takes PREFIX=URI, not '{word}'.",
                ["", var uri] when !IsCss(result) =>
                    $"XPath 1.0 has no default namespace. Give it a prefix, as in --ns d={uri}, and use that in XPATH.",
                [not "" and var prefix, _] when !NamespaceHint.IsPrefix(prefix) =>
                    $"--ns cannot bind '{prefix}'. A prefix is a name without a colon, other than xml and xmlns.",
                [var prefix, var uri] when !given.TryAdd(prefix, uri) && given[prefix] != uri =>
                    $"--ns gives the prefix '{prefix}' two namespaces.",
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
