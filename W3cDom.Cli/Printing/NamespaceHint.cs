using System.Text.RegularExpressions;

namespace W3cDom.Cli;

/// <summary>
/// Explains the commonest reason for a query to find nothing: its names have no prefix, and the document has a default namespace.
/// </summary>
internal static partial class NamespaceHint
{
    private const string Name = @"[\p{L}_][\w.\-\u00B7]*";

    public static bool IsPrefix(string text) => text is not ("xml" or "xmlns") && WholeName().IsMatch(text);

    /// <summary>The advice; null if no name in the expression misses an element for that reason.</summary>
    public static string? For(IDocument document, string xpath, Dictionary<string, string> given)
    {
        HashSet<string> names = [.. Tokens().Matches(xpath).Select(token => token.Groups["element"].Value)];
        INode? missed = document.GetElementsByTagName("*")
            .FirstOrDefault(element => element.NamespaceURI is not null && names.Contains(element.NodeName));
        if (missed is null)
        {
            return null;
        }

        string? known = given.FirstOrDefault(pair => pair.Value == missed.NamespaceURI).Key;
        string prefix = known
            ?? Enumerable.Range(1, given.Count + 1).Select(n => n == 1 ? "d" : $"d{n}").First(free => !given.ContainsKey(free));
        string advice = known is null ? $"Pass --ns {prefix}={ForShell(missed.NamespaceURI!)} and write" : "Write";
        string cause = $"<{missed.NodeName}> is in the default namespace {missed.NamespaceURI}, which a name without a prefix cannot match.";
        return $"{cause} {advice} {prefix}:{missed.NodeName}.";
    }

    private static string ForShell(string word) =>
        word.All(c => char.IsAsciiLetterOrDigit(c) || ":/._-".Contains(c)) ? word : $"'{word.Replace("'", @"'\''")}'";

    [GeneratedRegex($@"\A{Name}\z")]
    private static partial Regex WholeName();

    // In order: literals; attributes; prefixed names; functions and axes; and what is left, the names of elements.
    [GeneratedRegex("'[^']*'|\"[^\"]*\""
        + $@"|(?:@|attribute\s*::)\s*{Name}(?::{Name})?"
        + $@"|(?>{Name})(?::{Name}|:\*|\s*\(|\s*::)"
        + $"|(?<element>{Name})")]
    private static partial Regex Tokens();
}
