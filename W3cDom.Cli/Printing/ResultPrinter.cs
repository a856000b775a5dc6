using System.Text;
using W3cDom.Interop;

namespace W3cDom.Cli;

/// <summary>Prints the result of a query: a value, or nodes one after another.</summary>
internal sealed class ResultPrinter(bool raw, bool nullEnded, bool toTerminal)
{
    public void Write(object result, TextWriter output)
    {
        IEnumerable<string> results = result switch
        {
            INodeList nodes => nodes.Select(Show),
            double number => [Number(number)],
            bool truth => [truth ? "true" : "false"],
            _ => [Value((string)result)],
        };
        foreach (string text in results)
        {
            output.Write(text);
            output.Write(nullEnded ? '\0' : '\n');
        }
    }

    // The library writes a number as XPath does, with no exponent and no negative zero.
    private static string Number(double number) =>
        XPathQuery.Compile("$n").EvaluateString(
            DOMImplementation.CreateDocument(null, null, null), new Dictionary<string, object> { ["n"] = number });

    // An element of an XML 1.1 document is written with a declaration, which is no part of it.
    private static string Markup(INode node)
    {
        string xml = DOMSerializer.ToXml(node);
        if (node is not IElement)
        {
            return xml;
        }

        int start = xml.StartsWith("<?xml ", StringComparison.Ordinal) ? xml.IndexOf('<', 1) : 0;
        return xml[start..].TrimEnd('\n');
    }

    private string Show(INode node) => node switch
    {
        IAttr attribute => Value(attribute.Value),
        IText => Value(node.CreateNavigator().Value),
        IDocument => string.Concat(node.SelectNodes("node()").Select(Show)),
        _ => Escape(Markup(node), c => $"&#x{(int)c:X};"),
    };

    private string Value(string text) => Escape(text, c => SafeText.Escape(c.ToString()));

    private string Escape(string text, Func<char, string> escape)
    {
        if (!text.Any(MustEscape))
        {
            return text;
        }

        var shown = new StringBuilder();
        foreach (char c in text)
        {
            if (MustEscape(c))
            {
                shown.Append(escape(c));
            }
            else
            {
                shown.Append(c);
            }
        }

        return shown.ToString();
    }

    // Results are data, so joiners and other invisible characters stay. These go: controls, line breaks, and overrides of direction.
    private bool MustEscape(char c) => (char.IsControl(c) || c is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069'))
        && (!(raw || nullEnded) || (toTerminal && c is not ('\n' or '\t')));
}
