using System.Text;

namespace W3cDom.Syntax;

/// <summary>Makes strings from UTF-8. Indentation, which is most of the text nodes in most documents, costs no new string.</summary>
internal static class Utf8Strings
{
    private const int MaxIndent = 64;

    private static readonly string[] Spaces = Indents(' ');
    private static readonly string[] Tabs = Indents('\t');

    public static string Make(ReadOnlySpan<byte> utf8)
    {
        if (utf8 is [(byte)'\n', ..] && utf8.Length <= MaxIndent)
        {
            ReadOnlySpan<byte> indent = utf8[1..];
            if (!indent.ContainsAnyExcept((byte)' '))
            {
                return Spaces[indent.Length];
            }

            if (!indent.ContainsAnyExcept((byte)'\t'))
            {
                return Tabs[indent.Length];
            }
        }

        return Encoding.UTF8.GetString(utf8);
    }

    private static string[] Indents(char c) => [.. Enumerable.Range(0, MaxIndent).Select(n => "\n" + new string(c, n))];
}
