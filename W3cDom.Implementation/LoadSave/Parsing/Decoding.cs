using System.Runtime.InteropServices;
using System.Text;
using W3cDom.Reading;

namespace W3cDom.LoadSave;

/// <summary>Turns bytes into text, where the parser takes only text.</summary>
internal static class Decoding
{
    /// <summary>The encoding, with U+FFFF for what it cannot convert. The parser refuses that, and names the place.</summary>
    public static Encoding Marking(Encoding encoding)
    {
        var marking = (Encoding)encoding.Clone();
        marking.DecoderFallback = new DecoderReplacementFallback("\uFFFF");
        marking.EncoderFallback = new EncoderReplacementFallback("\uFFFF");
        return marking;
    }

    /// <summary>The text in the encoding that the parser would choose, without a byte order mark.</summary>
    public static string TextOf(ReadOnlySpan<byte> bytes, ParseOptions options)
    {
        InputHead head = InputHead.Read(bytes, isFinal: true, InputKind.Document, options.Encoding, new Reporter(options), null)!;
        return Marking(head.Encoding).GetString(bytes[head.MarkLength..]);
    }

    /// <summary>Whether a text starts with an XML declaration.</summary>
    /// <exception cref="XmlParseException">The declaration is malformed.</exception>
    public static bool IsDeclared(string text, ParseOptions options)
    {
        ReadOnlySpan<byte> bytes = MemoryMarshal.AsBytes(text.AsSpan());
        return InputHead.Read(bytes, isFinal: true, InputKind.String, null, new Reporter(options), null)!.Declaration is not null;
    }
}
