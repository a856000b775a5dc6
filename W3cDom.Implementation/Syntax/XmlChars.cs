namespace W3cDom.Syntax;

/// <summary>The character classes of XML 1.0 Fifth Edition and XML 1.1, by code point.</summary>
internal static class XmlChars
{
    /// <summary>The four characters of production S.</summary>
    public const string Whitespace = " \t\n\r";

    public static ReadOnlySpan<byte> WhitespaceBytes => " \t\n\r"u8;

    public static bool IsWhitespace(int c) => c is ' ' or '\n' or '\t' or '\r';

    // Most texts are told by their first character, and most whitespace is short, so a plain loop beats a vectorized search.
    public static bool IsWhitespace(ReadOnlySpan<char> text)
    {
        int i = 0;
        while (i < text.Length && IsWhitespace(text[i]))
        {
            i++;
        }

        return i == text.Length;
    }

    public static bool IsWhitespace(ReadOnlySpan<byte> utf8)
    {
        int i = 0;
        while (i < utf8.Length && IsWhitespace(utf8[i]))
        {
            i++;
        }

        return i == utf8.Length;
    }

    /// <summary>Production Char: whether a document can hold the character at all, if only as a reference.</summary>
    public static bool IsChar(int c, bool xml11) => c switch
    {
        < 0x20 => xml11 ? c > 0 : IsWhitespace(c),
        <= 0xD7FF => true,
        _ => c is (>= 0xE000 and <= 0xFFFD) or (>= 0x10000 and <= 0x10FFFF),
    };

    /// <summary>The first code point in a text that is no Char; null if there is none.</summary>
    public static int? FirstNonChar(ReadOnlySpan<char> text, bool xml11)
    {
        for (int i = 0; i < text.Length; i += char.IsHighSurrogate(text[i]) ? 2 : 1)
        {
            if (CodePointAt(text, i) is var c && !IsChar(c, xml11))
            {
                return c;
            }
        }

        return null;
    }

    /// <summary>Production RestrictedChar: the controls that XML 1.1 allows only as references.</summary>
    public static bool IsRestricted(int c) => c is (> 0 and < 0x20) or (>= 0x7F and <= 0x9F and not 0x85) && !IsWhitespace(c);

    public static bool IsNameStart(int c) => c < 0x80 ? char.IsAsciiLetter((char)c) || c is '_' or ':' : IsWideNameStart(c);

    private static bool IsWideNameStart(int c) =>
        c is (>= 0xC0 and <= 0x2FF and not 0xD7 and not 0xF7)
            or (>= 0x370 and <= 0x1FFF and not 0x37E)
            or 0x200C or 0x200D
            or (>= 0x2070 and <= 0x218F)
            or (>= 0x2C00 and <= 0x2FEF)
            or (>= 0x3001 and <= 0xD7FF)
            or (>= 0xF900 and <= 0xFDCF)
            or (>= 0xFDF0 and <= 0xFFFD)
            or (>= 0x10000 and <= 0xEFFFF);

    public static bool IsNameChar(int c) =>
        IsNameStart(c) || c is '-' or '.' or (>= '0' and <= '9') or 0xB7 or (>= 0x300 and <= 0x36F) or 0x203F or 0x2040;

    /// <summary>Production PubidChar: what a public identifier may contain.</summary>
    public static bool IsPublicIdChar(char c) => char.IsAsciiLetterOrDigit(c) || " \r\n-'()+,./:=?;!*#@$_%".Contains(c);

    /// <summary>The code point at <paramref name="index"/>. Half of a surrogate pair is returned as it is.</summary>
    public static int CodePointAt(ReadOnlySpan<char> text, int index) =>
        char.IsHighSurrogate(text[index]) && index + 1 < text.Length && char.IsLowSurrogate(text[index + 1])
            ? char.ConvertToUtf32(text[index], text[index + 1])
            : text[index];
}
