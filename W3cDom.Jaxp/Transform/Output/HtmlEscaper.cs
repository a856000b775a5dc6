using System.Text;

namespace W3cDom.Jaxp;

/// <summary>Escapes text and attribute values for the html output method.</summary>
internal sealed class HtmlEscaper(OutputEncoding encoding)
{
    public string Text(string text) => Map(text, rune => rune.Value switch
    {
        '<' => "&lt;",
        '>' => "&gt;",
        '&' => "&amp;",
        '\n' => Environment.NewLine,
        (< ' ' and not '\t') or (>= 0x7F and <= 0x9F) => OutputEncoding.Reference(rune.Value),
        _ => HtmlVocabulary.EntityFor(rune.Value) ?? (encoding.NeedsReference(rune) ? OutputEncoding.Reference(rune.Value) : null),
    });

    /// <summary>An attribute as it stands in the start tag of <paramref name="element"/>.</summary>
    public string Attribute(string element, string name, string value)
    {
        bool repeatsName = value.Length == 0 || value.Equals(name, StringComparison.OrdinalIgnoreCase);
        if (repeatsName && HtmlVocabulary.IsFlag(element, name))
        {
            return name;
        }

        return $"{encoding.Require(name)}=\"{(HtmlVocabulary.IsUri(element, name) ? UriValue(value) : Value(value))}\"";
    }

    private static string UriValue(string value) => Map(value, rune => rune.Value switch
    {
        '&' => "&amp;",
        '"' or < ' ' or > '~' => Uri.EscapeDataString(rune.ToString()),
        _ => null,
    });

    private static string Map(string text, Func<Rune, string?> replacement)
    {
        var mapped = new StringBuilder(text.Length);
        foreach (Rune rune in text.EnumerateRunes())
        {
            mapped.Append(replacement(rune) ?? rune.ToString());
        }

        return mapped.ToString();
    }

    // XSLT leaves an ampersand as it is before a brace.
    private string Value(string value) => Map(value, rune => rune.Value switch
    {
        '&' => "&amp;",
        '"' => "&quot;",
        _ => HtmlVocabulary.EntityFor(rune.Value) ?? (encoding.Has(rune) ? null : OutputEncoding.Reference(rune.Value)),
    }).Replace("&amp;{", "&{", StringComparison.Ordinal);
}
