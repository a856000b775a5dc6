using System.Text;

namespace W3cDom.Cli;

/// <summary>What a file's first bytes show and its declaration need not: the byte order, and whether there is a mark.</summary>
internal sealed record UnicodeForm(Encoding Encoding, bool HasMark)
{
    /// <summary>How many bytes are enough to tell.</summary>
    public const int HeadLength = 4;

    // Widest first, because little-endian UTF-32 starts as UTF-16 does.
    private static readonly Encoding[] Wide = [Encoding.UTF32, new UTF32Encoding(bigEndian: true, byteOrderMark: true), Encoding.Unicode, Encoding.BigEndianUnicode];

    /// <summary>The form of a document that starts with these bytes; null if it has no mark and is neither UTF-16 nor UTF-32.</summary>
    public static UnicodeForm? Of(ReadOnlySpan<byte> head)
    {
        foreach (Encoding encoding in Wide)
        {
            if (encoding.GetString(head) is [var first and ('\uFEFF' or (> '\0' and <= '~')), ..])
            {
                return new UnicodeForm(encoding, first == '\uFEFF');
            }
        }

        return head.StartsWith(Encoding.UTF8.Preamble) ? new UnicodeForm(Encoding.UTF8, HasMark: true) : null;
    }
}
