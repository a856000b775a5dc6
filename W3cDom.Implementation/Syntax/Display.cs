using System.Globalization;
using System.Text;

namespace W3cDom.Syntax;

/// <summary>Puts a document's text into a message: short, on one line, and with nothing that a terminal would obey.</summary>
internal static class Display
{
    public static string Quote(ReadOnlySpan<char> text) => $"\"{Text(text)}\"";

    public static string Tag(string name) => $"<{Text(name)}>";

    public static string Text(ReadOnlySpan<char> text, int maxLength = 80)
    {
        var shown = new StringBuilder();
        int i = 0;
        while (i < text.Length && i < maxLength)
        {
            int c = XmlChars.CodePointAt(text, i);
            int size = c > char.MaxValue ? 2 : 1;
            _ = c switch
            {
                '\n' => shown.Append("\\n"),
                '\r' => shown.Append("\\r"),
                '\t' => shown.Append("\\t"),
                _ when IsVisible(c) => shown.Append(text.Slice(i, size)),
                _ => shown.Append(CultureInfo.InvariantCulture, $"\\u{c:X4}"),
            };
            i += size;
        }

        return (i < text.Length ? shown.Append('…') : shown).ToString();
    }

    /// <summary>Names a character, as in <c>'€' (U+20AC)</c> or <c>U+000B</c>.</summary>
    public static string Character(int c) => c switch
    {
        ' ' => "a space",
        > ' ' and < 0x7F => $"'{(char)c}'",
        _ when IsVisible(c) => $"'{char.ConvertFromUtf32(c)}' (U+{c:X4})",
        _ => $"U+{c:X4}",
    };

    public static string Number(long number) => number.ToString("N0", CultureInfo.InvariantCulture);

    private static bool IsVisible(int c) => Rune.IsValid(c) && Rune.GetUnicodeCategory(new Rune(c)) is not
        (UnicodeCategory.Control or UnicodeCategory.Format or UnicodeCategory.OtherNotAssigned
            or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator);
}
