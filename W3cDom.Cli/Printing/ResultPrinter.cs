using System.Globalization;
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

    // XPath writes no exponent and no negative zero.
    private static string Number(double number)
    {
        string shortest = (number == 0 ? 0 : number).ToString(CultureInfo.InvariantCulture);
        if (shortest.Split('E') is not [var mantissa, var exponent])
        {
            return shortest;
        }

        string digits = mantissa.TrimStart('-').Replace(".", null);
        int whole = int.Parse(exponent, CultureInfo.InvariantCulture) + 1;
        string plain = whole <= 0 ? $"0.{new string('0', -whole)}{digits}" : whole < digits.Length ? digits.Insert(whole, ".") : digits.PadRight(whole, '0');
        return number < 0 ? $"-{plain}" : plain;
    }

    // An element of an XML 1.1 document is written with a declaration, which is no part of it.
    private static string Markup(INode node) => DOMSerializer.ToXml(node) is var xml && node is IElement
        ? xml[(xml.StartsWith("<?xml ", StringComparison.Ordinal) ? xml.IndexOf('<', 1) : 0)..].TrimEnd('\n')
        : xml;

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
            _ = MustEscape(c) ? shown.Append(escape(c)) : shown.Append(c);
        }

        return shown.ToString();
    }

    // Results are data, so joiners and other invisible characters stay. These go: controls, line breaks, and overrides of direction.
    private bool MustEscape(char c) => (char.IsControl(c) || c is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069'))
        && (!(raw || nullEnded) || (toTerminal && c is not ('\n' or '\t')));
}
