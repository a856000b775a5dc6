using System.Text;
using W3cDom.Syntax;

namespace W3cDom.Reading;

/// <summary>What the first bytes of a file give away.</summary>
internal static class Signatures
{
    /// <summary>How many bytes are enough to tell.</summary>
    public const int Length = 4;

    /// <summary>The encoding that a byte order mark names, and the length of the mark.</summary>
    public static (Encoding Encoding, int Length)? ByteOrderMark(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xEF, 0xBB, 0xBF, ..] => (Encoding.UTF8, 3),
        [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
        [0, 0, 0xFE, 0xFF, ..] => (EncodingNames.Table(12001)!, 4),
        [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
        [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
        _ => null,
    };

    /// <summary>
    /// An encoding in which the declaration can be read. XML starts with an ASCII character, so its zeros show the width.
    /// </summary>
    public static Encoding Family(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [not 0, 0, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0, not 0, ..] => EncodingNames.Table(12001)!,
        [not 0, 0, ..] => Encoding.Unicode,
        [0, not 0, ..] => Encoding.BigEndianUnicode,
        [0x4C, 0x6F, 0xA7, 0x94, ..] => EncodingNames.Table(HasTurkishQuotes(bytes) ? 1026 : 37)!,
        [0x4C, 0x6F, 0xB7, 0x75, ..] => EncodingNames.Table(20290)!,
        _ => Encoding.UTF8,
    };

    /// <summary>What to say of a file that is not XML at all; null if it may be.</summary>
    public static Fault? OtherFormat(ReadOnlySpan<byte> bytes) => bytes[..Math.Min(Length, bytes.Length)] switch
    {
        [0x1F, 0x8B, ..] => NotXml("gzip data", "Decompress it first, with gunzip.") with
        {
            Reason = "the input is gzip data, not XML. Decompress it first, with gunzip or GZipStream.",
        },
        [(byte)'P', (byte)'K', 3 or 5 or 7, _] =>
            NotXml("a zip archive", "Extract the XML file from it first; .docx, .xlsx and .odt files are such archives."),
        [(byte)'B', (byte)'Z', (byte)'h', _] => NotXml("bzip2 data", "Decompress it first."),
        [0xFD, (byte)'7', (byte)'z', (byte)'X'] => NotXml("xz data", "Decompress it first."),
        [0x28, 0xB5, 0x2F, 0xFD] => NotXml("Zstandard data", "Decompress it first."),
        [(byte)'%', (byte)'P', (byte)'D', (byte)'F'] => NotXml("a PDF file"),
        [0x89, (byte)'P', (byte)'N', (byte)'G'] or [0xFF, 0xD8, 0xFF, _] => NotXml("an image"),
        [0xD0, 0xCF, 0x11, 0xE0] => NotXml("a binary Office file"),
        [(byte)'b', (byte)'p', (byte)'l', (byte)'i'] => NotXml("a binary property list", "Convert it with plutil first."),
        _ => null,
    };

    private static Fault NotXml(string format, string? wayOut = null) =>
        new Fault(XmlParseErrorCode.NotXml, $"the input is {format}, not XML.").WithNote(wayOut);

    // IBM1026 and IBM905 have the quotation mark at 0xFC. The declaration ends at the first '>', which is 0x6E.
    private static bool HasTurkishQuotes(ReadOnlySpan<byte> ebcdic) =>
        ebcdic.IndexOfAny((byte)0xFC, (byte)0x6E) is >= 0 and int first && ebcdic[first] == 0xFC;
}
