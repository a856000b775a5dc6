using System.Collections.ObjectModel;
using System.Globalization;
using System.Text.RegularExpressions;
using W3cDom.Level3;

namespace W3cDom.Conformance.DomSuite.Language;

/// <summary>The types, literals and equality of the test language.</summary>
internal static partial class Values
{
    /// <summary>The DOM's interfaces, by their IDL names.</summary>
    public static IReadOnlyDictionary<string, Type> Interfaces { get; } =
        typeof(INode).Assembly.GetExportedTypes().Concat(ModuleTypes).Where(type => type.IsInterface).ToDictionary(type => type.Name[1..]);

    /// <summary>The types of the modules beyond Level 2 Core.</summary>
    public static IEnumerable<Type> ModuleTypes => typeof(IDOMError).Assembly.GetExportedTypes()
        .Where(type => !type.IsNested && type.Namespace is "W3cDom.Level3" or "W3cDom.Events" or "W3cDom.LoadSave");

    public static IReadOnlyDictionary<string, Type> Types { get; } = new Dictionary<string, Type>(Interfaces)
    {
        ["DOMString"] = typeof(string),
        ["int"] = typeof(int),
        ["short"] = typeof(int),
        ["DOMObject"] = typeof(object),
        ["DOMUserData"] = typeof(object),
        ["DOMImplementationRegistry"] = typeof(DOMImplementationRegistry),
        ["DOMErrorMonitor"] = typeof(ErrorMonitor),
        ["UserDataMonitor"] = typeof(UserDataMonitor),
        ["UserDataNotification"] = typeof(UserDataMonitor.Notification),
        ["EventTarget"] = typeof(INode),
        ["DocumentEvent"] = typeof(IDocument),
        ["EventMonitor"] = typeof(EventMonitor),
        ["LSReader"] = typeof(TextReader),
        ["LSWriter"] = typeof(TextWriter),
        ["LSInputStream"] = typeof(Stream),
        ["LSOutputStream"] = typeof(Stream),
        ["boolean"] = typeof(bool),
        ["List"] = typeof(List<object>),
        ["Collection"] = typeof(Collection<object>),
    };

    public static bool TryParseLiteral(string text, out object value)
    {
        value = text switch
        {
            "true" => true,
            "false" => false,
            _ when int.TryParse(text, CultureInfo.InvariantCulture, out int number) => number,
            _ when JavaString().IsMatch(text) => Regex.Unescape(text[1..^1]),
            _ => null,
        };
        return value is not null;
    }

    /// <summary>Two Lists are equal in order; where either side is a Collection, in any order.</summary>
    public static bool AreEqual(object expected, object actual, bool ignoreCase)
    {
        var items = EqualityComparer<object>.Create((a, b) => AreEqual(a, b, ignoreCase));
        return (expected, actual) switch
        {
            (string a, string b) => string.Equals(a, b, ignoreCase ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal),
            (List<object> a, List<object> b) => a.SequenceEqual(b, items),
            (IList<object> a, IList<object> b) => a.Count == b.Count && a.All(x => a.Count(y => items.Equals(x, y)) == b.Count(y => items.Equals(x, y))),
            _ => Equals(expected, actual),
        };
    }

    // These two use the IDL's members, not the enumerator that the binding adds.
    public static int Size(object collection) => collection switch
    {
        INodeList list => list.Length,
        INamedNodeMap map => map.Length,
        IDOMImplementationList list => list.Length,
        IDOMStringList list => list.Length,
        IList<object> items => items.Count,
        _ => throw new InvalidCastException($"{Show(collection)} is not a collection."),
    };

    public static object Item(object collection, int index) => collection switch
    {
        INodeList list => list.Item(index),
        INamedNodeMap map => map.Item(index),
        IDOMImplementationList list => list.Item(index),
        IDOMStringList list => list.Item(index),
        _ => ((IList<object>)collection)[index],
    };

    public static string Show(object value) => value switch
    {
        null => "null",
        bool truth => truth ? "true" : "false",
        string text => $"\"{text.Replace("\n", "\\n", StringComparison.Ordinal)}\"",
        INode node => $"{node.NodeType} {node.NodeName}",
        IList<object> items => $"[{string.Join(", ", items.Select(Show))}]",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture),
    };

    [GeneratedRegex("""^"([^"\\]|\\[nrtf"'\\]|\\u[0-9A-Fa-f]{4})*"\z""")]
    private static partial Regex JavaString();
}
