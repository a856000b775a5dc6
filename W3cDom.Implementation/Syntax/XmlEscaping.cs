using System.Globalization;
using System.Text;
using W3cDom.Syntax;

namespace W3cDom;

/// <summary>Turns text into the form it has in XML markup, and back.</summary>
public static class XmlEscaping
{
    /// <summary>Escapes <c>&amp;</c>, <c>&lt;</c>, <c>&gt;</c> and carriage returns, for use between tags.</summary>
    /// <exception cref="ArgumentException">The text has a character that XML 1.0 cannot hold.</exception>
    public static string EscapeText(string text) => Escape(text, inAttribute: false);

    /// <summary>Escapes <c>&amp;</c>, <c>&lt;</c>, both quotes, tabs and line breaks, for use between quotes of either kind.</summary>
    /// <exception cref="ArgumentException">The text has a character that XML 1.0 cannot hold.</exception>
    public static string EscapeAttribute(string text) => Escape(text, inAttribute: true);

    /// <summary>
    /// Replaces character references and the five predefined entities by their characters, in text or an attribute value.
    /// </summary>
    /// <exception cref="FormatException">An <c>&amp;</c> starts no such reference.</exception>
    public static string Unescape(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        StringBuilder? result = null;
        int done = 0;
        for (int start; (start = text.IndexOf('&', done)) >= 0;)
        {
            int end = text.IndexOf(';', start);
            ReadOnlySpan<byte> name = end < 0 ? default : Encoding.UTF8.GetBytes(text, start + 1, end - start - 1);
            int c = name is [(byte)'#', ..] ? References.CharacterNumber(name[1..]) : References.Predefined(name);
            if (!XmlChars.IsChar(c, xml11: true))
            {
                string found = Display.Quote(end < 0 ? text.AsSpan(start) : text.AsSpan(start..(end + 1)));
                throw new FormatException(
                    $"{found} at index {start} is not a reference to an XML character or to amp, lt, gt, quot or apos. Write an ampersand as &amp;.");
            }

            (result ??= new StringBuilder(text.Length)).Append(text, done, start - done).Append(char.ConvertFromUtf32(c));
            done = end + 1;
        }

        return result?.Append(text.AsSpan(done)).ToString() ?? text;
    }

    /// <summary>Whether a parser would take the character for markup, or normalize it, in text or between double quotes.</summary>
    internal static bool NeedsReference(int c, bool inAttribute) =>
        c is '&' or '<' or '\r' || (inAttribute ? c is '"' or '\t' or '\n' : c == '>');

    /// <summary>The reference to a character, spelled as Canonical XML spells it; null if only a numeric one will do.</summary>
    internal static string? CommonReference(int c) => c switch
    {
        '&' => "&amp;",
        '<' => "&lt;",
        '>' => "&gt;",
        '"' => "&quot;",
        '\'' => "&apos;",
        '\t' => "&#x9;",
        '\n' => "&#xA;",
        '\r' => "&#xD;",
        _ => null,
    };

    private static string Escape(string text, bool inAttribute)
    {
        ArgumentNullException.ThrowIfNull(text);
        StringBuilder? result = null;
        int done = 0;
        for (int i = 0, c; i < text.Length; i += c > char.MaxValue ? 2 : 1)
        {
            c = XmlChars.CodePointAt(text, i);
            if (!XmlChars.IsChar(c, xml11: false))
            {
                string cause = string.Create(CultureInfo.InvariantCulture, $"XML 1.0 cannot hold {Display.Character(c)}, found at index {i}.");
                throw new ArgumentException($"{cause} Remove it, or encode the data, as Base64 for example.", nameof(text));
            }

            if (NeedsReference(c, inAttribute) || (inAttribute && c == '\''))
            {
                (result ??= new StringBuilder(text.Length + 16)).Append(text, done, i - done).Append(CommonReference(c));
                done = i + 1;
            }
        }

        return result?.Append(text.AsSpan(done)).ToString() ?? text;
    }
}
