using System.Text;

namespace W3cDom.Syntax;

/// <summary>What a label means: one of .NET's code pages, and the corrections that make it the charset of that name.</summary>
/// <param name="CodePage">The number by which .NET knows it.</param>
/// <param name="Labels">The spellings under which other parsers know it, in upper case. The first is its name.</param>
internal sealed record Charset(int CodePage, string Labels)
{
    public const int EucKr = 51949;
    public const int Iso2022Jp = 50220;

    public string Name => Words(Labels)[0];

    /// <summary>False for a code page that has no name which other parsers agree on.</summary>
    public bool IsPortable { get; init; } = true;

    /// <summary>Entries "character that .NET reads=right character", in hexadecimal.</summary>
    public string Misread { get; init; } = string.Empty;

    /// <summary>Entries "bytes that .NET refuses=their character".</summary>
    public string Missing { get; init; } = string.Empty;

    /// <summary>Byte sequences, and ranges of them, that another parser refuses or reads as something else.</summary>
    public string Disputed { get; init; } = string.Empty;

    /// <summary>.NET's table. For two charsets it is that of a superset, which files under their names often use.</summary>
    public Encoding Table => EncodingNames.Table(CodePage switch { EucKr => 949, Iso2022Jp => 50221, _ => CodePage })!;

    /// <summary>Whether a private-use character from <see cref="Table"/> only fills a gap in it. Apple does assign some.</summary>
    public bool HasFillers => Name == "BIG5-HKSCS" || (Table.IsSingleByte && CodePage is < 10000 or >= 20000);

    /// <summary>In ISCII, neighbouring bytes join to mean other characters, so text does not come back as it was written.</summary>
    public bool IsContextual => CodePage is >= 57002 and <= 57011;

    public static string[] Words(string list) => list.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);

    /// <summary>A byte sequence as the number that stands for it in a column.</summary>
    public static ulong Code(byte[] bytes)
    {
        ulong code = 0;
        foreach (byte next in bytes)
        {
            code = (code << 8) | next;
        }

        return code;
    }

    public bool IsKnownAs(string label) => Array.Exists(Words(Labels), known => known.Equals(label, StringComparison.OrdinalIgnoreCase));
}
