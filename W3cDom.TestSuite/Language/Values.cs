using System.Globalization;
using System.Reflection;
using System.Text.RegularExpressions;

namespace W3cDom.TestSuite.Language;

/// <summary>The literals, collections and equality of the test language.</summary>
internal static partial class Values
{
    public static bool TryParseLiteral(string text, out object? value)
    {
        value = text switch
        {
            "true" => true,
            "false" => false,
            _ when int.TryParse(text, CultureInfo.InvariantCulture, out int number) => number,
            [var first, ..] when char.IsAsciiDigit(first) && double.TryParse(text, CultureInfo.InvariantCulture, out double real) => real,
            _ when JavaString().IsMatch(text) => Regex.Unescape(text[1..^1]),
            _ => null,
        };
        return value is not null;
    }

    /// <summary>Two Lists are equal in order; where either side is a Collection, in any order.</summary>
    public static bool AreEqual(object? expected, object? actual, bool ignoreCase)
    {
        var items = EqualityComparer<object?>.Create((a, b) => AreEqual(a, b, ignoreCase));
        return (expected, actual) switch
        {
            (string a, string b) => string.Equals(a, b, ignoreCase ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal),
            (List<object?> a, List<object?> b) => a.SequenceEqual(b, items),
            (IList<object?> a, IList<object?> b) =>
                a.Count == b.Count && a.All(x => a.Count(y => items.Equals(x, y)) == b.Count(y => items.Equals(x, y))),
            _ => Equals(expected, actual),
        };
    }

    // These two use the IDL's members, not the enumerator that the binding adds.
    public static int Size(object? collection) => collection switch
    {
        INodeList list => list.Length,
        INamedNodeMap map => map.Length,
        IList<object?> items => items.Count,
        not (null or string) when MethodOf(collection, "Item") is not null => NumberIn(collection, "Length"),
        _ => throw new InvalidCastException($"{Show(collection)} is not a collection."),
    };

    public static object? Item(object? collection, int index) => collection switch
    {
        INodeList list => list.Item(index),
        INamedNodeMap map => map.Item(index),
        IList<object?> items => items[index],
        _ => MethodOf(collection!, "Item")!.Invoke(collection, BindingFlags.DoNotWrapExceptions, null, [index], null),
    };

    /// <summary>An attribute of an object whose type is a module's, and so is not known here.</summary>
    public static object? Property(object owner, string name)
    {
        MethodInfo getter = MethodOf(owner, "get_" + name) ?? throw new MissingMemberException(owner.GetType().Name, name);
        return getter.Invoke(owner, BindingFlags.DoNotWrapExceptions, null, [], null);
    }

    public static int NumberIn(object owner, string name) => Convert.ToInt32(Property(owner, name), CultureInfo.InvariantCulture);

    public static string Show(object? value) => value switch
    {
        null => "null",
        bool truth => truth ? "true" : "false",
        string text => $"\"{text.Replace("\n", "\\n", StringComparison.Ordinal)}\"",
        INode node => $"{node.NodeType} {node.NodeName}",
        IList<object?> items => $"[{string.Join(", ", items.Select(Show))}]",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? string.Empty,
    };

    private static MethodInfo? MethodOf(object owner, string name) =>
        owner.GetType().GetInterfaces().Append(owner.GetType()).SelectMany(type => type.GetMethods()).FirstOrDefault(method => method.Name == name);

    [GeneratedRegex("""^"([^"\\]|\\[nrtf"'\\]|\\u[0-9A-Fa-f]{4})*"\z""")]
    private static partial Regex JavaString();
}
