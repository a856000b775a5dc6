using System.Globalization;
using System.Text;

namespace W3cDom.Cli;

/// <summary>Makes text from a document or a file name fit to print: one line, with nothing in it that a terminal would obey.</summary>
internal static class SafeText
{
    private const int MaxCharsInColumn = 4;

    /// <summary>Writes control, bidirectional and other invisible characters as C# escapes.</summary>
    public static string Escape(string text)
    {
        if (IsPlain(text))
        {
            return text;
        }

        var shown = new StringBuilder(text.Length);
        foreach (Rune rune in text.EnumerateRunes())
        {
            shown.Append(rune.Value switch
            {
                '\n' => "\\n",
                '\r' => "\\r",
                '\t' => "\\t",
                _ when IsVisible(rune) => rune.ToString(),
                <= char.MaxValue => $"\\u{rune.Value:X4}",
                _ => $"\\U{rune.Value:X8}",
            });
        }

        return shown.ToString();
    }

    /// <summary>The text as a C# string literal, so that its own backslashes cannot be taken for escapes.</summary>
    public static string Quote(string text) => $"\"{Escape(text.Replace("\\", "\\\\").Replace("\"", "\\\""))}\"";

    /// <summary>
    /// As much of the text as takes that many columns once it is escaped, put through <paramref name="show"/>. "…" follows if there was
    /// more.
    /// </summary>
    public static string Shorten(string text, int columns, Func<string, string> show)
    {
        if (columns == int.MaxValue || (text.Length <= columns && IsPlain(text)))
        {
            return show(text);
        }

        // Marks take no columns, so their number needs a bound of its own.
        ReadOnlySpan<char> start = text.AsSpan(0, (int)Math.Min(text.Length, (long)MaxCharsInColumn * columns));
        int end = 0;
        while (end < start.Length)
        {
            int size = StringInfo.GetNextTextElementLength(start[end..]);
            columns -= Width(Escape(text.Substring(end, size)));
            if (columns < 0)
            {
                break;
            }

            end += size;
        }

        return end == text.Length ? show(text) : $"{show(text[..end])}…";
    }

    /// <summary>How many terminal columns escaped text takes.</summary>
    public static int Width(string text) => text.EnumerateRunes().Sum(Width);

    private static bool IsPlain(string text) => !text.AsSpan().ContainsAnyExceptInRange(' ', '~');

    private static bool IsVisible(Rune rune) => Rune.GetUnicodeCategory(rune) is not
        (UnicodeCategory.Control or UnicodeCategory.Format or UnicodeCategory.OtherNotAssigned
            or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator);

    // .NET does not have the East Asian Width property. These are its large wide blocks: Hangul, CJK, full-width forms, emoji.
    public static int Width(Rune rune) => rune.Value switch
    {
        _ when Rune.GetUnicodeCategory(rune) is UnicodeCategory.NonSpacingMark or UnicodeCategory.EnclosingMark => 0,
        (>= 0x1100 and <= 0x115F) or (>= 0xAC00 and <= 0xD7A3) => 2,
        (>= 0x2E80 and <= 0xA4CF) or (>= 0xF900 and <= 0xFAFF) or (>= 0x20000 and <= 0x3FFFD) => 2,
        (>= 0xFE30 and <= 0xFE6F) or (>= 0xFF01 and <= 0xFF60) or (>= 0xFFE0 and <= 0xFFE6) => 2,
        >= 0x1F300 and <= 0x1FAFF => 2,
        _ => 1,
    };
}
