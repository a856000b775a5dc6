using W3cDom.Tree;

namespace W3cDom.Selectors;

/// <summary><c>:lang()</c>: the nearest <c>xml:lang</c> lies in one of some language ranges.</summary>
/// <seealso href="https://www.rfc-editor.org/rfc/rfc4647#section-3.3.2"/>
internal sealed class LanguageCondition(IEnumerable<string> ranges) : Condition
{
    private readonly string[][] ranges = [.. ranges.Select(range => CssText.Lower(range).Split('-'))];

    public override bool Matches(ElementImpl element, Matcher matcher)
    {
        if (MatchesDeclared(element) is bool own)
        {
            return own;
        }

        ElementImpl? parent = Relatives.Parent(element);
        ElementImpl? source = parent;
        bool? inherited = null;
        while (source is not null && (inherited = matcher.Outcomes.Recall(this, source) ?? MatchesDeclared(source)) is null)
        {
            source = Relatives.Parent(source);
        }

        // The ancestors on the way keep the answer, so that no way up is walked twice.
        bool matches = inherited ?? Includes(string.Empty);
        for (ElementImpl? passed = parent; passed is not null; passed = passed == source ? null : Relatives.Parent(passed))
        {
            matcher.Outcomes.Note(this, passed, matches);
        }

        return matches;
    }

    // The range may leave out subtags of the language, but not its first, nor one of a single letter, which starts an extension.
    private static bool IsInRange(ReadOnlySpan<char> language, string[] range)
    {
        MemoryExtensions.SpanSplitEnumerator<char> subtags = language.Split('-');
        subtags.MoveNext();
        if (range[0] == "*" ? language.IsEmpty : !language[subtags.Current].SequenceEqual(range[0]))
        {
            return false;
        }

        foreach (string wanted in range.AsSpan(1))
        {
            bool isFound = wanted == "*";
            while (!isFound)
            {
                ReadOnlySpan<char> subtag = subtags.MoveNext() ? language[subtags.Current] : default;
                isFound = !subtag.IsEmpty && subtag.SequenceEqual(wanted);
                if (!isFound && subtag.Length <= 1)
                {
                    return false;
                }
            }
        }

        return true;
    }

    // Null if the element declares no language.
    private bool? MatchesDeclared(ElementImpl element) =>
        element.FindAttributeValue("xml:lang") is { } language ? Includes(CssText.Lower(language)) : null;

    private bool Includes(string language) => Array.Exists(ranges, range => IsInRange(language, range));
}
