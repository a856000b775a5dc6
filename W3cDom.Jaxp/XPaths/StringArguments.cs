using System.Text.RegularExpressions;

namespace W3cDom.Jaxp;

/// <summary>
/// .NET's engine turns numbers into strings such as "1E-07" and "-0". So each argument that a core function takes as a string is
/// passed through a function of ours, which gives XPath's own form.
/// </summary>
internal static partial class StringArguments
{
    public const string Converter = "w3cdom-string";

    /// <summary>Rewrites an expression that is known to be well-formed.</summary>
    public static string Convert(string expression)
    {
        var calls = new Stack<(string Function, bool IsConverting)>();
        return Punctuation().Replace(expression, token => token.Value[^1] switch
        {
            '(' => Open(token.Groups["function"].Value, token.Value),
            ',' => Separate(),
            ')' when token.Length == 1 => calls.Pop().IsConverting ? "))" : ")",
            _ => token.Value,
        });

        string Open(string function, string text)
        {
            bool converts = function is "string" or "concat" or "starts-with" or "contains" or "substring-before" or "substring-after"
                or "substring" or "string-length" or "normalize-space" or "translate";
            calls.Push((function, converts));
            return converts ? $"{text}{Converter}(" : text;
        }

        string Separate()
        {
            (string function, bool wasConverting) = calls.Pop();
            bool converts = wasConverting && function != "substring";
            calls.Push((function, converts));
            return converts ? $"),{Converter}(" : wasConverting ? ")," : ",";
        }
    }

    // A literal; a call without arguments; the start of any other call or group; a name; a comma; a closing parenthesis.
    [GeneratedRegex("""
        "[^"]*"|'[^']*'|\(\s*\)|(?<function>(?>[\w-[\d]][\w.:-]*))?\s*\((?!\s*\))|[\w-[\d]][\w.:-]*|[,)]
        """)]
    private static partial Regex Punctuation();
}
