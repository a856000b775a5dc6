namespace W3cDom.Selectors;

/// <summary>Reads <c>An+B</c>. To CSS, <c>n-1</c> is one name and <c>2n-1</c> a number with a unit, so B may hide in either.</summary>
/// <seealso href="https://www.w3.org/TR/css-syntax-3/#anb-microsyntax"/>
internal static class FormulaParser
{
    private const string What = "a position such as 3, odd or 2n+1";

    public static Formula Read(CssTokens tokens)
    {
        if (tokens.Take("odd"))
        {
            return new Formula(2, 1);
        }

        if (tokens.Take("even"))
        {
            return new Formula(2, 0);
        }

        if (tokens.Current.Kind == CssTokenKind.Integer)
        {
            return new Formula(0, tokens.Take().Number);
        }

        bool hasPlus = tokens.Take('+');
        CssToken term = tokens.Current;
        (int a, string unit) = term.Kind switch
        {
            CssTokenKind.Dimension when !hasPlus => (term.Number, term.Text),
            CssTokenKind.Name when !hasPlus && term.Text[0] == '-' => (-1, term.Text[1..]),
            CssTokenKind.Name => (1, term.Text),
            _ => throw tokens.Expected(What),
        };
        return new Formula(a, ReadB(tokens, CssText.Lower(unit)));
    }

    private static int ReadB(CssTokens tokens, string unit)
    {
        bool hasMinus = unit.StartsWith("n-", StringComparison.Ordinal);
        ReadOnlySpan<char> digits = hasMinus ? unit.AsSpan(2) : default;
        if ((unit != "n" && !hasMinus) || digits.ContainsAnyExceptInRange('0', '9'))
        {
            throw tokens.Expected(What);
        }

        tokens.Take();
        tokens.SkipSpace();
        return !digits.IsEmpty ? -CssScanner.ValueOf(digits)
            : hasMinus || tokens.Take('-') ? -ReadUnsigned(tokens)
            : tokens.Take('+') ? ReadUnsigned(tokens)
            : tokens.IsSigned ? tokens.Take().Number
            : 0;
    }

    private static int ReadUnsigned(CssTokens tokens)
    {
        tokens.SkipSpace();
        bool isUnsigned = tokens.Current.Kind == CssTokenKind.Integer && !tokens.IsSigned;
        return isUnsigned ? tokens.Take().Number : throw tokens.Expected("a whole number without a sign");
    }
}
