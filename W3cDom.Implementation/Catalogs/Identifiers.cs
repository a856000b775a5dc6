using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace W3cDom.Catalogs;

/// <summary>The forms in which a catalog compares identifiers (XML Catalogs 1.1, sections 6.2 to 6.4).</summary>
internal static partial class Identifiers
{
    private const string PublicIdUrn = "urn:publicid:";

    /// <summary>A public identifier with single spaces between its words, taken out of its URN if it is in one.</summary>
    public static string NormalizePublic(string publicId)
    {
        string[] words = (Unwrap(publicId) ?? publicId).Split([' ', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        return string.Join(' ', words);
    }

    /// <summary>A system identifier or URI with an escape for each byte that a URI cannot hold.</summary>
    public static string NormalizeUri(string uri)
    {
        var normal = new StringBuilder();
        foreach (byte unit in Encoding.UTF8.GetBytes(uri))
        {
            bool needsEscape = unit is <= (byte)' ' or >= 0x7F || "\"<>\\^`{|}"u8.Contains(unit);
            normal.Append(needsEscape ? "%" + unit.ToString("X2", CultureInfo.InvariantCulture) : $"{(char)unit}");
        }

        return normal.ToString();
    }

    /// <summary>The public identifier in a <c>urn:publicid:</c> URN; null for anything else.</summary>
    public static string? Unwrap(string identifier) => identifier.StartsWith(PublicIdUrn, StringComparison.OrdinalIgnoreCase)
        ? Transcribed().Replace(identifier[PublicIdUrn.Length..], match => Original(match.Value))
        : null;

    private static string Original(string transcribed) => transcribed switch
    {
        "+" => " ",
        ":" => "//",
        ";" => "::",
        _ => Uri.UnescapeDataString(transcribed),
    };

    [GeneratedRegex("[+:;]|%(?:2[357BbFf]|3[ABFabf])")]
    private static partial Regex Transcribed();
}
