using System.Globalization;
using System.Xml.XPath;
using W3cDom.Syntax;

namespace W3cDom.Interop;

/// <summary>Converts what the engine gives, by the rules of section 4 of XPath 1.0.</summary>
internal static class XPathValues
{
    public static string KindOf(object value) => value switch
    {
        double => "number",
        bool => "boolean",
        string => "string",
        _ => "node-set",
    };

    public static INode? First(XPathNodeIterator nodes) => nodes.MoveNext() ? (INode?)nodes.Current!.UnderlyingObject : null;

    public static INodeList ToList(XPathNodeIterator nodes)
    {
        List<INode> found = [];
        while (First(nodes) is { } node)
        {
            found.Add(node);
        }

        return new SelectedNodes([.. found]);
    }

    public static string ToText(object value) => value switch
    {
        XPathNodeIterator nodes => nodes.MoveNext() ? nodes.Current!.Value : string.Empty,
        double number => ToText(number),
        bool truth => truth ? "true" : "false",
        _ => (string)value,
    };

    public static double ToNumber(object value)
    {
        if (value is double or bool)
        {
            return value is double number ? number : (bool)value ? 1 : 0;
        }

        ReadOnlySpan<char> text = ToText(value).AsSpan().Trim(XmlChars.Whitespace);
        const NumberStyles Plain = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint;

        // .NET would also take a plus sign, and the words for infinity.
        bool startsWithDigits = text.TrimStart('-') is [var first, ..] && (char.IsAsciiDigit(first) || first == '.');
        return startsWithDigits && double.TryParse(text, Plain, CultureInfo.InvariantCulture, out double parsed) ? parsed : double.NaN;
    }

    public static bool ToBoolean(object value) => value switch
    {
        XPathNodeIterator nodes => nodes.MoveNext(),
        double number => number != 0 && !double.IsNaN(number),
        string text => text.Length > 0,
        _ => (bool)value,
    };

    // XPath writes no exponent and no negative zero, where .NET's engine writes both.
    private static string ToText(double number)
    {
        string shortest = (number == 0 ? 0 : number).ToString(CultureInfo.InvariantCulture);
        if (shortest.Split('E') is not [var mantissa, var exponent])
        {
            return shortest;
        }

        string digits = mantissa.TrimStart('-').Replace(".", null);
        int whole = int.Parse(exponent, CultureInfo.InvariantCulture) + 1;
        string plain = whole <= 0 ? $"0.{new string('0', -whole)}{digits}"
            : whole < digits.Length ? digits.Insert(whole, ".")
            : digits.PadRight(whole, '0');
        return number < 0 ? $"-{plain}" : plain;
    }
}
