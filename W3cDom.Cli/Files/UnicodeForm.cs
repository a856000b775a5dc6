using System.Text;

namespace W3cDom.Cli;

/// <summary>
/// What a file's first bytes show and its declaration need not: the byte order, whether there is a mark, and the line ending.
/// </summary>
/// <param name="Encoding">Null if the file has no mark and is neither UTF-16 nor UTF-32.</param>
/// <param name="HasMark">Whether it starts with a byte order mark.</param>
/// <param name="NewLine">What its first line ends with.</param>
internal sealed record UnicodeForm(Encoding? Encoding, bool HasMark, string NewLine)
{
    /// <summary>How many bytes are enough to tell.</summary>
    public const int HeadLength = 1 << 14;

    // Widest first, because little-endian UTF-32 starts as UTF-16 does.
    private static readonly Encoding[] Wide =
        [Encoding.UTF32, new UTF32Encoding(bigEndian: true, byteOrderMark: true), Encoding.Unicode, Encoding.BigEndianUnicode];

    /// <summary>The form of a document that starts with these bytes.</summary>
    public static UnicodeForm Of(ReadOnlySpan<byte> head)
    {
        foreach (Encoding encoding in Wide)
        {
            if (encoding.GetString(head) is [var first and ('\uFEFF' or (> '\0' and <= '~')), ..] text)
            {
                return new UnicodeForm(encoding, first == '\uFEFF', NewLineOf(text));
            }
        }

        bool hasMark = head.StartsWith(Encoding.UTF8.Preamble);
        return new UnicodeForm(hasMark ? Encoding.UTF8 : null, hasMark, NewLineOf(Encoding.Latin1.GetString(head)));
    }

    private static string NewLineOf(string text) => text.IndexOf('\n') is > 0 and int end && text[end - 1] == '\r' ? "\r\n" : "\n";
}
