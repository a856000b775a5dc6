using System.Text;

namespace W3cDom.Selectors;

/// <summary>Cuts a selector into tokens, drops its comments and resolves its escapes.</summary>
/// <seealso href="https://www.w3.org/TR/css-syntax-3/#tokenization"/>
internal ref struct CssScanner(string text)
{
    private const int EndOfText = -1;
    private const char Replacement = '\uFFFD';

    private int at;

    public CssToken Read()
    {
        SkipComments();
        int start = at;
        CssToken token = ReadToken();
        return token with { Start = start, End = at };
    }

    /// <summary>The value of some digits, or the largest integer if it is too great.</summary>
    internal static int ValueOf(ReadOnlySpan<char> digits)
    {
        long value = 0;
        foreach (char digit in digits)
        {
            value = Math.Min((value * 10) + (digit - '0'), int.MaxValue);
        }

        return (int)value;
    }

    private static bool IsSpace(int c) => c is ' ' or '\t' || IsLineBreak(c);

    private static bool IsLineBreak(int c) => c is '\n' or '\r' or '\f';

    private static bool IsDigit(int c) => c is >= '0' and <= '9';

    private static bool IsNameStart(int c) => c is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z') or '_' or >= 0x80;

    private static bool IsNamePart(int c) => IsNameStart(c) || IsDigit(c) || c == '-';

    private readonly int Peek(int ahead = 0) =>
        at + ahead >= text.Length ? EndOfText : text[at + ahead] is not '\0' and var c ? c : Replacement;

    private readonly bool StartsEscape(int ahead = 0) => Peek(ahead) == '\\' && !IsLineBreak(Peek(ahead + 1));

    private readonly bool StartsName(int ahead = 0) => Peek(ahead) == '-'
        ? IsNameStart(Peek(ahead + 1)) || Peek(ahead + 1) == '-' || StartsEscape(ahead + 1)
        : IsNameStart(Peek(ahead)) || StartsEscape(ahead);

    private readonly bool StartsNumber()
    {
        int ahead = Peek() is '+' or '-' ? 1 : 0;
        return IsDigit(Peek(ahead)) || (Peek(ahead) == '.' && IsDigit(Peek(ahead + 1)));
    }

    private void SkipComments()
    {
        while (Peek() == '/' && Peek(1) == '*')
        {
            int close = text.IndexOf("*/", at + 2, StringComparison.Ordinal);
            at = close < 0 ? text.Length : close + 2;
        }
    }

    private CssToken ReadToken()
    {
        switch (Peek())
        {
            case EndOfText:
                return new(CssTokenKind.End);
            case var c when IsSpace(c):
                at++;
                return new(CssTokenKind.Space);
            case '"' or '\'':
                return ReadString();
            case '#' when StartsName(1):
                at++;
                return new(CssTokenKind.Id, ReadName());
            case '-' when Peek(1) == '-' && Peek(2) == '>':
                at += 3;
                return new(CssTokenKind.Other);
            case var _ when StartsName():
                string name = ReadName();
                return new(Take('(') ? CssTokenKind.Function : CssTokenKind.Name, name);
            case var _ when StartsNumber():
                return ReadNumber();
            default:
                return new(CssTokenKind.Sign, Number: text[at++]);
        }
    }

    private bool Take(char c)
    {
        bool isThere = Peek() == c;
        at += isThere ? 1 : 0;
        return isThere;
    }

    private string ReadName()
    {
        int start = at;
        while (at < text.Length && IsNamePart(text[at]))
        {
            at++;
        }

        StringBuilder? name = null;
        while (IsNamePart(Peek()) || StartsEscape())
        {
            name ??= new StringBuilder().Append(text, start, at - start);
            ReadCharacter(name);
        }

        return name?.ToString() ?? text[start..at];
    }

    // The end of the selector ends a string too.
    private CssToken ReadString()
    {
        char quote = text[at++];
        var value = new StringBuilder();
        while (!Take(quote) && Peek() != EndOfText)
        {
            if (IsLineBreak(Peek()))
            {
                return new(CssTokenKind.Other);
            }

            if (Peek() == '\\' && (Peek(1) == EndOfText || IsLineBreak(Peek(1))))
            {
                at++;
                SkipOneSpace();
            }
            else
            {
                ReadCharacter(value);
            }
        }

        return new(CssTokenKind.String, value.ToString());
    }

    // A plain character, a backslash with any character, or a backslash with up to six hexadecimal digits.
    private void ReadCharacter(StringBuilder into)
    {
        bool isEscaped = Take('\\');
        if (Peek() == EndOfText)
        {
            into.Append(Replacement);
        }
        else if (isEscaped && char.IsAsciiHexDigit(text[at]))
        {
            int code = ReadHexadecimal();
            into.Append(code != 0 && Rune.IsValid(code) ? char.ConvertFromUtf32(code) : Replacement.ToString());
            SkipOneSpace();
        }
        else
        {
            into.Append((char)Peek());
            at++;
        }
    }

    private int ReadHexadecimal()
    {
        int start = at;
        while (at < text.Length && at - start < 6 && char.IsAsciiHexDigit(text[at]))
        {
            at++;
        }

        return Convert.ToInt32(text[start..at], 16);
    }

    private void SkipOneSpace() => at += Peek() == '\r' && Peek(1) == '\n' ? 2 : IsSpace(Peek()) ? 1 : 0;

    private CssToken ReadNumber()
    {
        bool isNegative = !Take('+') && Take('-');
        int size = ValueOf(ReadDigits());
        int value = isNegative ? -size : size;
        if (Peek() == '.' && IsDigit(Peek(1)))
        {
            at++;
            ReadDigits();
            return new(CssTokenKind.Other);
        }

        // An exponent reads as a unit. Neither is valid in any selector.
        return StartsName() ? new(CssTokenKind.Dimension, ReadName(), value) : new(CssTokenKind.Integer, Number: value);
    }

    private ReadOnlySpan<char> ReadDigits()
    {
        int start = at;
        while (IsDigit(Peek()))
        {
            at++;
        }

        return text.AsSpan(start, at - start);
    }
}
