using System.Text;

namespace W3cDom.Jaxp;

/// <summary>The encoding of a result: its name in the output, and the characters that it has.</summary>
internal sealed class OutputEncoding
{
    private readonly Dictionary<Rune, bool> known = [];
    private readonly bool isUnicode;

    public OutputEncoding(string label)
    {
        string upper = label.ToUpperInvariant();
        Name = upper switch
        {
            "UTF8" => "UTF-8",
            "CP1252" => "WINDOWS-1252",
            "ASCII" or "US-ASCII" or "ISO-8859-1" => upper,
            _ => label,
        };
        Encoding = upper switch
        {
            "UTF-8" or "UTF8" => new UTF8Encoding(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true),
            "UTF-16" => new UnicodeEncoding(bigEndian: true, byteOrderMark: true),
            "UTF-16BE" or "UTF-16LE" => new UnicodeEncoding(bigEndian: upper == "UTF-16BE", byteOrderMark: false),
            _ => XmlEncodings.Find(Name) ?? throw new TransformerException($"The output encoding '{label}' is not known. Use UTF-8."),
        };
        isUnicode = Encoding is UTF8Encoding or UnicodeEncoding or UTF32Encoding;
    }

    public string Name { get; }

    public Encoding Encoding { get; }

    public static string Reference(int character) => FormattableString.Invariant($"&#{character};");

    public bool Has(Rune rune)
    {
        if (rune.IsAscii || isUnicode)
        {
            return true;
        }

        return known.TryGetValue(rune, out bool has) ? has : known[rune] = SurvivesRoundTrip(rune.ToString());
    }

    /// <summary>Whether the JDK writes a reference for it where one can stand. In UTF-8 it does for all beyond U+FFFF.</summary>
    public bool NeedsReference(Rune rune) => !Has(rune) || (!rune.IsBmp && Encoding is UTF8Encoding);

    /// <summary>Checks text that stands where no reference can.</summary>
    public string Require(string markup)
    {
        foreach (Rune rune in markup.EnumerateRunes())
        {
            if (!Has(rune))
            {
                throw new TransformerException($"{Name} has no U+{rune.Value:X4}, and a reference cannot stand in its place. Use UTF-8.");
            }
        }

        return markup;
    }

    private bool SurvivesRoundTrip(string character)
    {
        try
        {
            return Encoding.GetString(Encoding.GetBytes(character)) == character;
        }
        catch (ArgumentException)
        {
            return false;
        }
    }
}
