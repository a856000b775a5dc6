using System.Text;
using System.Text.RegularExpressions;
using W3cDom.Syntax;

namespace W3cDom.Catalogs;

/// <summary>
/// Finds the relative system identifiers in a DTD's own text. That the parser met a declaration while it was in that file proves
/// nothing: the declaration may have come from a parameter entity that the document has overridden.
/// </summary>
internal static partial class ModuleNames
{
    private const string Literal = """(?:"[^"]*"|'[^']*')""";
    private const string Ignored = """<!--.*?-->|<\?.*?\?>|<!NOTATION\s[^>]*>""";
    private const string ExternalId = $"""\b(?:SYSTEM|PUBLIC\s+(?:{Literal}|%[^\s;]+;))\s+(?<id>{Literal})(?<data>\s+NDATA\s)?""";

    public static HashSet<string> In(string path)
    {
        using var reader = new StreamReader(path, DeclaredEncoding(path) ?? Encoding.UTF8, detectEncodingFromByteOrderMarks: true);
        HashSet<string> names = [];
        foreach (Match match in Identifier().Matches(reader.ReadToEnd()))
        {
            if (match.Groups["id"].Value is [_, .. var name, _] && !match.Groups["data"].Success && IsRelative(name))
            {
                names.Add(name);
            }
        }

        return names;
    }

    private static bool IsRelative(string name) => name is [not ('/' or '\\'), ..] && !UriReference.IsAbsolute(name);

    private static Encoding? DeclaredEncoding(string path)
    {
        using var reader = new StreamReader(path, Encoding.Latin1);
        Span<char> head = stackalloc char[200];
        Match declaration = EncodingDeclaration().Match(head[..reader.ReadBlock(head)].ToString());
        return declaration.Success ? EncodingNames.Find(declaration.Groups[1].Value) : null;
    }

    [GeneratedRegex($"{Ignored}|{ExternalId}", RegexOptions.Singleline)]
    private static partial Regex Identifier();

    [GeneratedRegex("""\A<\?xml\s[^>]*?encoding\s*=\s*["']([\w.-]+)""")]
    private static partial Regex EncodingDeclaration();
}
