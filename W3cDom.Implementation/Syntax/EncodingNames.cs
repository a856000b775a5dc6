using System.Collections.Frozen;
using System.Text;

namespace W3cDom.Syntax;

/// <summary>Finds an encoding by any spelling of its name, without registering code pages for the whole process.</summary>
internal static class EncodingNames
{
    /// <summary>The encoding with this name, in any case and with any punctuation; null if .NET has none.</summary>
    public static Encoding? Find(string name)
    {
        if (name.Equals("UTF-8", StringComparison.OrdinalIgnoreCase))
        {
            return Encoding.UTF8;
        }

        string key = Simplify(name);
        return Spellings.CodePages.TryGetValue(key, out int codePage)
            ? Find(codePage)
            : CodePagesEncodingProvider.Instance.GetEncoding(name) ?? FindBuiltIn(name) ?? FindNumbered(key);
    }

    public static Encoding? Find(int codePage) => codePage switch
    {
        65001 or 1200 or 1201 or 12000 or 12001 or 20127 or 28591 => Encoding.GetEncoding(codePage),
        > 3 and <= ushort.MaxValue => CodePagesEncodingProvider.Instance.GetEncoding(codePage),
        _ => null,
    };

    private static string Simplify(string name) => string.Concat(name.Where(char.IsAsciiLetterOrDigit)).ToUpperInvariant();

    private static Encoding? FindBuiltIn(string name)
    {
        try
        {
            return Encoding.GetEncoding(name);
        }
        catch (Exception e) when (e is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    // CP1252, win-1252, ms932, IBM850 and their like.
    private static Encoding? FindNumbered(string key)
    {
        int digits = key.AsSpan().IndexOfAnyInRange('0', '9');
        return digits > 0 && key[..digits] is "CP" or "XCP" or "WIN" or "WINDOWS" or "XWINDOWS" or "MS" or "IBM" or "ANSI"
            && int.TryParse(key.AsSpan(digits), out int codePage) ? Find(codePage) : null;
    }

    // Nested, so that documents in UTF-8 never pay for the table.
    private static class Spellings
    {
        public static readonly FrozenDictionary<string, int> CodePages = Collect();

        private static FrozenDictionary<string, int> Collect()
        {
            var codePages = new Dictionary<string, int>();
            foreach (EncodingInfo info in CodePagesEncodingProvider.Instance.GetEncodings())
            {
                codePages.TryAdd(Simplify(info.Name), info.CodePage);
            }

            (int CodePage, string Names)[] aliases =
            [
                (65001, "UTF8 UTF8BOM UTF8SIG UTF8MB4"), (20127, "ASCII USASCII"),
                (1200, "UTF16 UTF16LE UCS2 UCS2LE UNICODE ISO10646UCS2 UNICODELITTLE"), (1201, "UTF16BE UCS2BE UNICODEBIG"),
                (12000, "UTF32 UTF32LE UCS4 UCS4LE ISO10646UCS4"), (12001, "UTF32BE UCS4BE"),
                (28591, "ISO88591 LATIN1 ISOLATIN1"), (28592, "LATIN2"), (28593, "LATIN3"), (28594, "LATIN4"), (28599, "LATIN5"), (28605, "LATIN9"),
                (874, "ISO885911 TIS620"), (932, "SJIS WINDOWS31J"), (936, "GBK EUCCN"), (10000, "MACROMAN"), (50220, "ISO2022JP"), (51932, "EUCJP"),
            ];
            foreach ((int codePage, string names) in aliases)
            {
                foreach (string name in names.Split(' '))
                {
                    codePages[name] = codePage;
                }
            }

            return codePages.ToFrozenDictionary();
        }
    }
}
