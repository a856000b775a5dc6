using System.Runtime.CompilerServices;
using System.Text;

namespace W3cDom.Syntax;

/// <summary>Finds an encoding by any spelling of its name, without registering code pages for the whole process.</summary>
internal static class EncodingNames
{
    /// <summary>The encoding with this name, in any case and with any punctuation; null if .NET has no table for it.</summary>
    public static Encoding? Find(string name) =>
        name.Equals("UTF-8", StringComparison.OrdinalIgnoreCase) ? Encoding.UTF8
        : name.Equals("UTF-16", StringComparison.OrdinalIgnoreCase) ? Encoding.Unicode
        : FindUnicode(Simplify(name)) ?? Legacy.Find(name);

    /// <summary>An encoding's name, in upper case.</summary>
    public static string Of(Encoding encoding) => ToUpper(encoding.WebName, keepsPunctuation: true);

    /// <summary>.NET's own encoding for a code page, without corrections.</summary>
    public static Encoding? Table(int codePage) => codePage switch
    {
        65001 or 1200 or 1201 or 12000 or 12001 or 20127 or 28591 => Encoding.GetEncoding(codePage),
        > 3 and <= ushort.MaxValue => FromProvider(codePage),
        _ => null,
    };

    /// <summary>What a caller's encoding stands for. One of .NET's takes the declared label, if that is for its code page.</summary>
    public static Encoding Resolve(Encoding given, string? declaredLabel)
    {
        if (given is CharsetEncoding || IsUnicode(given.CodePage))
        {
            return given;
        }

        Encoding? declared = declaredLabel is null ? null : Find(declaredLabel);
        return declared?.CodePage == given.CodePage ? declared : Legacy.Find(given.CodePage) ?? given;
    }

    private static bool IsUnicode(int codePage) => codePage is 65001 or 1200 or 1201 or 12000 or 12001;

    private static string Simplify(string name) => ToUpper(name, keepsPunctuation: false);

    // Names are ASCII, and .NET's own ways of changing case load ICU.
    private static string ToUpper(string name, bool keepsPunctuation)
    {
        var upper = new StringBuilder(name.Length);
        foreach (char c in name)
        {
            if (keepsPunctuation || char.IsAsciiLetterOrDigit(c))
            {
                upper.Append(char.IsAsciiLetterLower(c) ? (char)(c - 'a' + 'A') : c);
            }
        }

        return upper.ToString();
    }

    // Not inlined, so that ASCII and Latin-1 do not load the assembly of code pages.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Encoding? FromProvider(int codePage) => CodePagesEncodingProvider.Instance.GetEncoding(codePage);

    private static Encoding? FindUnicode(string key) => key switch
    {
        "UTF8" or "UTF8BOM" or "UTF8SIG" or "UTF8MB4" => Encoding.UTF8,
        "UTF16" or "UTF16LE" or "UCS2" or "UCS2LE" or "UNICODE" or "ISO10646UCS2" or "UNICODELITTLE" => Encoding.Unicode,
        "UTF16BE" or "UCS2BE" or "UNICODEBIG" => Encoding.BigEndianUnicode,
        "UTF32" or "UTF32LE" or "UCS4" or "UCS4LE" or "ISO10646UCS4" => Encoding.UTF32,
        "UTF32BE" or "UCS4BE" => Table(12001),
        _ => null,
    };

    // Nested, so that documents in Unicode never pay for the tables.
    private static class Legacy
    {
        private static readonly Dictionary<string, Charset> Charsets = CollectCharsets();
        private static readonly Dictionary<string, CharsetEncoding> Made = [];

        public static Encoding? Find(string name)
        {
            string key = Simplify(name);
            return Charsets.TryGetValue(key, out Charset? charset) ? Make(charset) : FindUnlisted(name, key);
        }

        public static Encoding? Find(int codePage)
        {
            Encoding? table = Table(codePage);
            if (table is null || IsUnicode(codePage))
            {
                return table;
            }

            Charset charset = Array.Find(CharsetTable.Rows, row => row.CodePage == codePage)
                ?? Charsets.GetValueOrDefault(Simplify(table.WebName))
                ?? new Charset(codePage, Of(table)) { IsPortable = false };
            return Make(charset);
        }

        private static CharsetEncoding Make(Charset charset)
        {
            string key = $"{charset.CodePage} {charset.Labels}";
            lock (Made)
            {
                return Made.TryGetValue(key, out CharsetEncoding? made) ? made : Made[key] = new CharsetEncoding(charset);
            }
        }

        private static Encoding? FindUnlisted(string name, string key)
        {
            Encoding? named = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? FindBuiltIn(name) ?? FindRespelled(key);
            return named is null ? FindNumbered(key) : Find(named.CodePage) ?? named;
        }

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

        private static Encoding? FindRespelled(string key) =>
            CodePagesEncodingProvider.Instance.GetEncodings().FirstOrDefault(info => Simplify(info.Name) == key)?.GetEncoding();

        // CP1252, win-1252, ms932, IBM850 and their like. A number means Windows' edition.
        private static Encoding? FindNumbered(string key)
        {
            int digits = key.AsSpan().IndexOfAnyInRange('0', '9');
            bool isNumbered = digits > 0 && key[..digits] is "CP" or "XCP" or "WIN" or "WINDOWS" or "XWINDOWS" or "MS" or "IBM" or "ANSI";
            if (!isNumbered || !int.TryParse(key.AsSpan(digits), out int codePage))
            {
                return null;
            }

            return codePage switch
            {
                932 => Find("WINDOWS-31J"),
                936 => Find("GBK"),
                _ => Find(codePage),
            };
        }

        private static Dictionary<string, Charset> CollectCharsets()
        {
            var charsets = new Dictionary<string, Charset>();
            foreach (Charset charset in CharsetTable.Rows)
            {
                foreach (string label in Charset.Words(charset.Labels))
                {
                    charsets.TryAdd(Simplify(label), charset);
                }
            }

            // Spellings that are read but never declared, since some parser does not know them.
            (string Spelling, string Name)[] others =
            [
                ("ISOLATIN1", "ISO88591"), ("XMSCP932", "WINDOWS31J"), ("XGBK", "GBK"),
            ];
            foreach ((string spelling, string name) in others)
            {
                charsets.TryAdd(spelling, charsets[name]);
            }

            return charsets;
        }
    }
}
