using System.Buffers;

namespace W3cDom.Selectors;

/// <summary>White space and letter case, as CSS has them: in ASCII only.</summary>
internal static class CssText
{
    public static SearchValues<char> Spaces { get; } = SearchValues.Create(" \t\n\r\f");

    public static string Lower(string text) =>
        text.AsSpan().ContainsAnyInRange('A', 'Z') ? string.Create(text.Length, text, CopyLowered) : text;

    private static void CopyLowered(Span<char> lowered, string text)
    {
        for (int i = 0; i < text.Length; i++)
        {
            lowered[i] = char.IsAsciiLetterUpper(text[i]) ? char.ToLowerInvariant(text[i]) : text[i];
        }
    }
}
