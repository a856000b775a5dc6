using System.Text;
using W3cDom.Syntax;
using static W3cDom.XmlParseErrorCode;

namespace W3cDom.Reading;

/// <summary>What the start of an input says: its encoding, the length of its byte order mark, and its declaration if it has one.</summary>
internal sealed record InputHead(Encoding Encoding, int MarkLength, XmlDecl? Declaration)
{
    // The declaration has to end within this many bytes.
    private const int Reach = 1 << 14;

    // Most documents start with exactly this, and for a small one parsing it would be a good part of the work.
    private static readonly InputHead Usual = new(Encoding.UTF8, 0, new XmlDecl("1.0", "UTF-8"));

    private static ReadOnlySpan<byte> UsualDeclaration => """<?xml version="1.0" encoding="UTF-8"?>"""u8;

    public string EncodingName => Encoding.CodePage switch
    {
        65001 => "UTF-8",
        1200 => "UTF-16LE",
        _ => EncodingNames.Of(Encoding),
    };

    public bool IsUnicode => Encoding.CodePage == Encoding.UTF8.CodePage || WidthOf(Encoding) > 1;

    /// <summary>Reads the head of an input. Null if that takes more bytes.</summary>
    public static InputHead? Read(
        ReadOnlySpan<byte> bytes, bool isFinal, InputKind kind, Encoding? given, Reporter reporter, string? systemId)
    {
        bool isString = kind is InputKind.String or InputKind.Fragment;
        if (bytes.Length < Signatures.Length && !isFinal)
        {
            return null;
        }

        if (kind == InputKind.Document && given is null && bytes.StartsWith(UsualDeclaration))
        {
            return Usual;
        }

        if (kind == InputKind.Document && Signatures.OtherFormat(bytes) is { } otherFormat)
        {
            throw reporter.Logged(new XmlParseException(otherFormat, new Place(1, 1), null));
        }

        (Encoding family, int markLength) = isString
            ? (Encoding.Unicode, kind == InputKind.String && bytes is [0xFF, 0xFE, ..] ? 2 : 0)
            : Signatures.ByteOrderMark(bytes) ?? (Prefer(given, Signatures.Family(bytes)), 0);
        if (kind == InputKind.Fragment)
        {
            return new InputHead(family, 0, null);
        }

        bytes = bytes[markLength..Math.Min(bytes.Length, Reach)];
        string? text = FindDeclaration(bytes, family, isFinal || bytes.Length + markLength == Reach);
        if (text is null or "")
        {
            return text is null ? null : new InputHead(EncodingNames.Resolve(family, null), markLength, null);
        }

        var reader = new DeclarationReader(text, kind == InputKind.Entity, reporter, new Place(1, 1, systemId));
        XmlDecl declaration = reader.Read();
        if (isString || given is not null || reader.EncodingName is not { } name)
        {
            return new InputHead(EncodingNames.Resolve(family, reader.EncodingName), markLength, declaration);
        }

        Encoding? declared = EncodingNames.Find(name);
        var actual = new InputHead(family, markLength, declaration);
        if (actual.Disagreement(declared, name, bytes) is { } fault)
        {
            reader.MendEncoding(fault, $"It was read as {actual.EncodingName}.");
            return actual with { Declaration = declaration with { Encoding = WidthOf(family) == 2 ? "UTF-16" : actual.EncodingName } };
        }

        // The bytes, not the name, tell the byte order.
        Encoding encoding = WidthOf(family) > 1 ? family : declared!;
        return new InputHead(encoding, markLength, declaration with { Encoding = declaration.Encoding ?? declared!.WebName });
    }

    /// <summary>
    /// Whether text in the encoding of that name is read rightly as this one. Without a name, it is some form of Unicode.
    /// </summary>
    public bool Reads(string? name) => name is null ? IsUnicode : EncodingNames.Find(name) is { } named
        && (named.CodePage == Encoding.CodePage
            || (WidthOf(named) > 1 && WidthOf(named) == WidthOf(Encoding))
            || (named.CodePage == Encoding.ASCII.CodePage && Encoding.CodePage == Encoding.UTF8.CodePage));

    private static Encoding Prefer(Encoding? given, Encoding family) =>
        given is null || (WidthOf(given) > 1 && WidthOf(given) == WidthOf(family)) ? family : given;

    private static int WidthOf(Encoding encoding) => encoding.CodePage switch
    {
        1200 or 1201 => 2,
        12000 or 12001 => 4,
        _ => 1,
    };

    // The text up to the '>' of a declaration, with any whitespace before it; "" if there is none; null if more bytes must tell.
    private static string? FindDeclaration(ReadOnlySpan<byte> bytes, Encoding family, bool isAll)
    {
        for (int size = 64; ; size *= 4)
        {
            int length = Math.Min(size, bytes.Length);
            string text = family.GetString(bytes[..(length - (length % WidthOf(family)))]);
            ReadOnlySpan<char> start = text.AsSpan().TrimStart(XmlChars.Whitespace);
            bool opens = start is ['<', '?', 'x', 'm', 'l', var after, ..] && XmlChars.IsWhitespace(after);
            if (!opens && !"<?xml".StartsWith(start, StringComparison.Ordinal))
            {
                return string.Empty;
            }

            if (opens && text.IndexOf('>') is >= 0 and int close)
            {
                return text[..(close + 1)];
            }

            if (length == bytes.Length)
            {
                return !isAll ? null : opens ? text : string.Empty;
            }
        }
    }

    private Fault? Disagreement(Encoding? declared, string name, ReadOnlySpan<byte> bytes)
    {
        if (declared is null)
        {
            const string Choose = "Declare the one that the file is in, such as \"UTF-8\" or \"windows-1252\".";
            return new Fault(UnknownEncoding, $"the encoding {Display.Quote(name)} is not known. {Choose}");
        }

        string? actual = WidthOf(Encoding) > 1 ? (WidthOf(declared) == WidthOf(Encoding) ? null : $"UTF-{8 * WidthOf(Encoding)}")
            : declared.CodePage == Encoding.CodePage ? null
            : MarkLength > 0 ? "UTF-8 with a byte order mark"
            : WidthOf(declared) == 1 && declared.GetString(bytes[..4]) == Encoding.GetString(bytes[..4]) ? null
            : Encoding.CodePage is 37 or 1026 or 20290 ? "EBCDIC"
            : "UTF-8 or another one-byte encoding";
        if (actual is null)
        {
            return null;
        }

        const string WayOut = "Correct the declaration, or save the file in the encoding that it names.";
        return new Fault(EncodingMismatch, $"the declaration says encoding={Display.Quote(name)}, but the bytes are {actual}. {WayOut}");
    }
}
