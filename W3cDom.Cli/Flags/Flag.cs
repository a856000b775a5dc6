using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using System.Text;

namespace W3cDom.Cli;

/// <summary>Makes options whose value is one word, with an error that says what the word may be.</summary>
internal static class Flag
{
    public static Option<T?> Choice<T>(string name, string description, Dictionary<string, T> choices) => new(name)
    {
        Description = description,
        HelpName = string.Join('|', choices.Keys),
        CustomParser = result => choices.TryGetValue(Word(result), out T? choice)
            ? choice
            : Refuse<T>(result, $"{name} takes {string.Join(" or ", choices.Keys)}, not '{Word(result)}'."),
    };

    public static Option<int?> Count(string name, string description, int least) => new(name)
    {
        Description = description,
        HelpName = "N",
        CustomParser = result => int.TryParse(Word(result), NumberStyles.None, CultureInfo.InvariantCulture, out int count)
            && count >= least
            ? count
            : Refuse<int?>(result, $"{name} takes a number from {least} to {int.MaxValue}, not '{Word(result)}'."),
    };

    public static Option<Encoding?> ForEncoding(string name, string description) => new(name)
    {
        Description = description,
        HelpName = "NAME",
        CustomParser = result => XmlEncodings.Find(Word(result))
            ?? Refuse<Encoding>(result, $"There is no encoding '{Word(result)}'. Use a name such as UTF-8, UTF-16 or ISO-8859-1."),
    };

    public static string Word(ArgumentResult result) => result.Tokens[^1].Value;

    public static T? Refuse<T>(ArgumentResult result, string message)
    {
        result.AddError(message);
        return default;
    }
}
