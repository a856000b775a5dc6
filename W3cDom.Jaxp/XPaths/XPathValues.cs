using System.Buffers;
using System.Globalization;
using System.Xml.XPath;

namespace W3cDom.Jaxp;

/// <summary>Converts between XPath's four types, and between a program's values and the engine's.</summary>
internal static class XPathValues
{
    private static readonly SearchValues<char> NumberCharacters = SearchValues.Create("-.0123456789");

    public static string ToText(object value) => value switch
    {
        double number => NumberText(number),
        bool truth => truth ? "true" : "false",
        XPathNodeIterator nodes => nodes.Clone() is var copy && copy.MoveNext() ? copy.Current!.Value : string.Empty,
        _ => (string)value,
    };

    public static bool ToBoolean(object value) => value switch
    {
        double number => number is not (0 or double.NaN),
        string text => text.Length > 0,
        XPathNodeIterator nodes => nodes.Clone().MoveNext(),
        _ => (bool)value,
    };

    public static double ToNumber(object value) => value switch
    {
        double number => number,
        bool truth => truth ? 1 : 0,
        _ => ParseNumber(ToText(value)),
    };

    public static IEnumerable<INode> NodesOf(XPathNodeIterator nodes)
    {
        while (nodes.MoveNext())
        {
            yield return (INode)nodes.Current!.UnderlyingObject!;
        }
    }

    /// <summary>The engine's form of a variable, a parameter or a function's result.</summary>
    public static object ToEngine(object value, Func<INode, XPathNavigator> navigatorOn) => value switch
    {
        string or bool or double => value,
        sbyte or byte or short or ushort or int or uint or long or ulong or float or decimal =>
            Convert.ToDouble(value, CultureInfo.InvariantCulture),
        INode node => new NavigatorList([navigatorOn(node)]),
        IEnumerable<INode> list => new NavigatorList([.. list.Select(navigatorOn)]),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? string.Empty,
    };

    private static double ParseNumber(string text)
    {
        const NumberStyles Plain = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint;
        ReadOnlySpan<char> trimmed = text.AsSpan().Trim(" \t\r\n");
        bool hasForm = !trimmed.ContainsAnyExcept(NumberCharacters);
        return hasForm && double.TryParse(trimmed, Plain, CultureInfo.InvariantCulture, out double number) ? number : double.NaN;
    }

    // XPath has no exponents and no negative zero.
    private static string NumberText(double number)
    {
        string[] parts = Math.Abs(number).ToString("R", CultureInfo.InvariantCulture).Split('E');
        string sign = number < 0 ? "-" : string.Empty;
        if (parts.Length == 1)
        {
            return sign + parts[0];
        }

        string digits = parts[0].Replace(".", string.Empty, StringComparison.Ordinal);
        int whole = int.Parse(parts[1], CultureInfo.InvariantCulture) + 1;
        return whole <= 0 ? $"{sign}0.{new string('0', -whole)}{digits}"
            : whole >= digits.Length ? sign + digits.PadRight(whole, '0')
            : sign + digits.Insert(whole, ".");
    }

    private sealed class NavigatorList(XPathNavigator[] nodes, int position = 0) : XPathNodeIterator
    {
        public override XPathNavigator? Current => position == 0 ? null : nodes[position - 1];

        public override int CurrentPosition => position;

        public override int Count => nodes.Length;

        public override XPathNodeIterator Clone() => new NavigatorList(nodes, position);

        public override bool MoveNext()
        {
            bool hasNext = position < nodes.Length;
            position += hasNext ? 1 : 0;
            return hasNext;
        }
    }
}
