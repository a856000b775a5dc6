namespace W3cDom.Selectors;

/// <summary>What an attribute selector asks of a value.</summary>
/// <param name="sign">The first character of the operator: one of <c>= ~ | ^ $ *</c>.</param>
internal sealed class ValuePattern(char sign, string text, bool ignoresCase = false)
{
    private readonly string wanted = ignoresCase ? CssText.Lower(text) : text;

    public bool Matches(string value)
    {
        ReadOnlySpan<char> actual = ignoresCase ? CssText.Lower(value) : value;
        return sign switch
        {
            '=' => actual.SequenceEqual(wanted),
            '|' => actual.StartsWith(wanted) && (actual.Length == wanted.Length || actual[wanted.Length] == '-'),
            _ when wanted.Length == 0 => false,
            '~' => HasWord(actual),
            '^' => actual.StartsWith(wanted),
            '$' => actual.EndsWith(wanted),
            _ => actual.Contains(wanted, StringComparison.Ordinal),
        };
    }

    private bool HasWord(ReadOnlySpan<char> words)
    {
        foreach (Range word in words.SplitAny(CssText.Spaces))
        {
            if (words[word].SequenceEqual(wanted))
            {
                return true;
            }
        }

        return false;
    }
}
