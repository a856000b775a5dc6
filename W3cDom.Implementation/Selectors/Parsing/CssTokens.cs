using W3cDom.Syntax;

namespace W3cDom.Selectors;

/// <summary>The tokens of a selector, and the parser's place among them. Brackets left open at the end are closed.</summary>
internal sealed class CssTokens
{
    /// <summary>Parser and matcher recurse on brackets, and on nothing else.</summary>
    private const int MaxNesting = 100;
    private const int ShownBeforeFault = 40;

    private readonly string text;
    private readonly List<CssToken> tokens = new(8);
    private int index;

    public CssTokens(string text)
    {
        this.text = text;
        var scanner = new CssScanner(text);
        Span<char> closers = stackalloc char[MaxNesting];
        int depth = 0;
        CssToken token;
        while ((token = scanner.Read()).Kind != CssTokenKind.End)
        {
            tokens.Add(token with { Depth = depth });
            if (CloserOf(token) is char closer)
            {
                if (depth == MaxNesting)
                {
                    throw Fault(token, $"brackets may nest only {MaxNesting} deep");
                }

                closers[depth++] = closer;
            }
            else if (depth > 0 && token.Sign == closers[depth - 1])
            {
                depth--;
            }
        }

        for (; depth > 0; depth--)
        {
            tokens.Add(token with { Kind = CssTokenKind.Sign, Number = closers[depth - 1], Depth = depth });
        }

        tokens.Add(token);
    }

    public CssToken Current => tokens[index];

    /// <summary>Whether the current token is a number that is written with a plus or a minus.</summary>
    public bool IsSigned => Current.Kind == CssTokenKind.Integer && text[Current.Start] is '+' or '-';

    public bool IsAtEndOfSelector => Current is { Kind: CssTokenKind.End } or { Sign: ',' or ')' };

    public CssToken Peek(int ahead) => tokens[Math.Min(index + ahead, tokens.Count - 1)];

    public CssToken Take()
    {
        CssToken token = Current;
        index += token.Kind == CssTokenKind.End ? 0 : 1;
        return token;
    }

    public bool Take(char sign)
    {
        bool isThere = Current.Sign == sign;
        index += isThere ? 1 : 0;
        return isThere;
    }

    /// <summary>Takes a name that is this keyword, in any letter case.</summary>
    public bool Take(string keyword)
    {
        bool isThere = Current.Kind == CssTokenKind.Name && CssText.Lower(Current.Text) == keyword;
        index += isThere ? 1 : 0;
        return isThere;
    }

    public string RequireName(string what) => Current.Kind == CssTokenKind.Name ? Take().Text : throw Expected(what);

    public string RequireNameOrString(string what) => Current.Kind == CssTokenKind.String ? Take().Text : RequireName(what);

    public void Require(char sign)
    {
        if (!Take(sign))
        {
            throw Expected($"'{sign}'");
        }
    }

    /// <summary>True if there was any.</summary>
    public bool SkipSpace()
    {
        int start = index;
        while (Current.Kind == CssTokenKind.Space)
        {
            index++;
        }

        return index > start;
    }

    /// <summary>Goes on to the comma or parenthesis that ends an argument at this depth.</summary>
    public void SkipArgument(int depth)
    {
        while (Current.Depth > depth || Current.Sign is not (',' or ')'))
        {
            index++;
        }
    }

    public FormatException Expected(string what)
    {
        CssToken token = Current;
        string found = token.Start == text.Length ? "the end" : Display.Quote(text.AsSpan(token.Start..token.End));
        return Fault(token, $"expected {what}, but found {found}");
    }

    /// <summary>The error for a token. Of a long selector it shows the part around that token.</summary>
    public FormatException Fault(CssToken token, string cause)
    {
        int from = Math.Max(0, token.Start - ShownBeforeFault);
        string shown = (from > 0 ? "…" : string.Empty) + Display.Text(text.AsSpan(from));
        return new FormatException($"the selector \"{shown}\" is not valid at character {token.Start + 1}: {cause}.");
    }

    private static char? CloserOf(CssToken token) => token switch
    {
        { Kind: CssTokenKind.Function } or { Sign: '(' } => ')',
        { Sign: '[' } => ']',
        { Sign: '{' } => '}',
        _ => null,
    };
}
