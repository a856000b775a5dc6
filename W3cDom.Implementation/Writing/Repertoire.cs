using System.Text;
using W3cDom.Syntax;

namespace W3cDom.Writing;

/// <summary>The characters that a legacy encoding really has, and those among them on which all parsers agree.</summary>
internal sealed class Repertoire
{
    private const string PrintableAscii =
        "\t\n\r !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~";

    private readonly Dictionary<int, Standing> known = [];
    private readonly Encoding encoding;
    private readonly CharsetEntry[] disputed;
    private readonly bool onlyAscii;

    public Repertoire(Encoding encoding)
    {
        // With these fallbacks, what the encoding lacks vanishes: there is no '?' and no look-alike.
        this.encoding = (Encoding)encoding.Clone();
        this.encoding.EncoderFallback = new EncoderReplacementFallback(string.Empty);
        this.encoding.DecoderFallback = new DecoderReplacementFallback("\uFFFF");
        Charset? charset = (encoding as CharsetEncoding)?.Charset;
        disputed = CharsetEntry.AllIn(charset?.Disputed ?? string.Empty);
        onlyAscii = charset is { IsContextual: true };
    }

    private enum Standing
    {
        Absent,
        Disputed,
        Agreed,
    }

    /// <summary>Whether all of printable ASCII is there, which the writer takes for granted.</summary>
    public bool HasAscii => encoding.GetString(encoding.GetBytes(PrintableAscii)) == PrintableAscii;

    /// <summary>Whether a file in ASCII is also one in this encoding.</summary>
    public static bool ExtendsAscii(Encoding encoding) => encoding.GetString(Encoding.ASCII.GetBytes(PrintableAscii)) == PrintableAscii;

    /// <summary>Whether this library reads the character back from its bytes.</summary>
    public bool Contains(int c) => StandingOf(c) != Standing.Absent;

    /// <summary>Whether other parsers do so too.</summary>
    public bool IsAgreed(int c) => StandingOf(c) == Standing.Agreed;

    private Standing StandingOf(int c)
    {
        if (!known.TryGetValue(c, out Standing standing))
        {
            known[c] = standing = Judge(c);
        }

        return standing;
    }

    private Standing Judge(int c)
    {
        string text = char.ConvertFromUtf32(c);
        byte[] bytes = encoding.GetBytes(text);
        if ((onlyAscii && c > 0x7F) || encoding.GetString(bytes) != text)
        {
            return Standing.Absent;
        }

        ulong code = Charset.Code(bytes);
        return Array.Exists(disputed, range => range.First <= code && code <= range.Second) ? Standing.Disputed : Standing.Agreed;
    }
}
