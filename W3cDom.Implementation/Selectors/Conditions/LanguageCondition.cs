using W3cDom.Tree;

namespace W3cDom.Selectors;

/// <summary><c>:lang()</c>: the nearest <c>xml:lang</c> lies in one of some language ranges.</summary>
/// <seealso href="https://www.rfc-editor.org/rfc/rfc4647#section-3.3.2"/>
internal sealed class LanguageCondition(IEnumerable<string> ranges) : Condition
{
    private readonly string[][] ranges = [.. ranges.Select(Subtags)];
    private readonly Dictionary<string, bool> byLanguage = [];

    // What ancestors pass down, so that no way up is walked twice.
    private readonly Dictionary<ElementImpl, string> inherited = new(ReferenceEqualityComparer.Instance);

    public override bool Matches(ElementImpl element, Matcher matcher)
    {
        string language = Declared(element) ?? PassedDownBy(Relatives.Parent(element));
        if (!byLanguage.TryGetValue(language, out bool matches))
        {
            byLanguage[language] = matches = IsInAnyRange(Subtags(language));
        }

        return matches;
    }

    private static string? Declared(ElementImpl element) => element.FindAttributeValue("xml:lang");

    private static string[] Subtags(string text) => CssText.Lower(text).Split('-');

    // The range may leave out subtags of the language, but not its first, nor one of a single letter, which starts an extension.
    private static bool IsInRange(string[] language, string[] range)
    {
        if (range[0] == "*" ? language[0].Length == 0 : range[0] != language[0])
        {
            return false;
        }

        int next = 1;
        foreach (string wanted in range.Skip(1).Where(subtag => subtag != "*"))
        {
            while (next < language.Length && language[next] != wanted && language[next].Length > 1)
            {
                next++;
            }

            if (next == language.Length || language[next++] != wanted)
            {
                return false;
            }
        }

        return true;
    }

    private bool IsInAnyRange(string[] language) => ranges.Any(range => IsInRange(language, range));

    private string PassedDownBy(ElementImpl? parent)
    {
        string? language = null;
        ElementImpl? source = parent;
        while (source is not null && (language = inherited.GetValueOrDefault(source) ?? Declared(source)) is null)
        {
            source = Relatives.Parent(source);
        }

        language ??= string.Empty;
        for (ElementImpl? passed = parent; passed != source; passed = Relatives.Parent(passed!))
        {
            inherited[passed!] = language;
        }

        return language;
    }
}
