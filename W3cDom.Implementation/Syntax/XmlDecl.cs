using W3cDom.Syntax;

namespace W3cDom;

/// <summary>An XML declaration, such as <c>&lt;?xml version="1.0" encoding="UTF-8"?&gt;</c>.</summary>
/// <param name="Version">"1.0" or "1.1". Any other "1.x" is read by the rules of 1.0.</param>
/// <param name="Encoding">The encoding's name as it is written, or null for none.</param>
/// <param name="Standalone">True for "yes", false for "no", or null for neither.</param>
public sealed record XmlDecl(string Version = "1.0", string? Encoding = null, bool? Standalone = null)
{
    /// <summary>"1.0" or "1.1". Any other "1.x" is read by the rules of 1.0.</summary>
    /// <exception cref="ArgumentException">The value is not "1." followed by digits.</exception>
    public string Version { get; init => field = RequireVersion(value); } = RequireVersion(Version);

    /// <summary>The encoding's name as it is written, or null for none.</summary>
    /// <exception cref="ArgumentException">The value does not have the form of an encoding name.</exception>
    public string? Encoding { get; init => field = RequireEncoding(value); } = RequireEncoding(Encoding);

    internal bool IsXml11 => Version == "1.1";

    /// <summary>The declaration as XML.</summary>
    public override string ToString() =>
        $"<?xml version=\"{Version}\""
        + (Encoding is null ? null : $" encoding=\"{Encoding}\"")
        + (Standalone is { } standalone ? $" standalone=\"{(standalone ? "yes" : "no")}\"" : null)
        + "?>";

    internal static bool IsVersion(ReadOnlySpan<char> text) => text is ['1', '.', _, ..] && !text[2..].ContainsAnyExceptInRange('0', '9');

    internal static bool IsEncodingName(string text)
    {
        int end = 0;
        while (end < text.Length && (char.IsAsciiLetterOrDigit(text[end]) || text[end] is '.' or '_' or '-'))
        {
            end++;
        }

        return end > 0 && end == text.Length && char.IsAsciiLetter(text[0]);
    }

    private static string RequireVersion(string value) => IsVersion(value)
        ? value
        : throw new ArgumentException($"{Display.Quote(value)} is not an XML version. Use \"1.0\" or \"1.1\".", nameof(value));

    private static string? RequireEncoding(string? value) => value is null || IsEncodingName(value)
        ? value
        : throw new ArgumentException($"{Display.Quote(value)} is not an encoding name. Use one such as \"UTF-8\".", nameof(value));
}
