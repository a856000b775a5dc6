using System.Text;
using W3cDom.Syntax;

namespace W3cDom.Reading;

/// <summary>Tells what the '&lt;' at a window's position starts.</summary>
internal static class Constructs
{
    // The length of "<![CDATA[" and of "<!DOCTYPE".
    private const int LongestOpener = 9;

    public static Construct Classify(TextWindow window)
    {
        ReadOnlySpan<byte> text = window.Rest;
        return text switch
        {
            [_, (byte)'/', ..] => Construct.EndTag,
            [_, (byte)'?', ..] => Construct.ProcessingInstruction,
            [_, not (byte)'!', ..] => StartsWithName(text[1..]) ? Construct.StartTag : Construct.Unknown,
            _ when text.StartsWith("<!--"u8) => Construct.Comment,
            _ when text.StartsWith("<![CDATA["u8) => Construct.CData,
            _ when text.Length < LongestOpener => window.MoreMayCome ? Construct.CutOff : Construct.Unknown,
            _ => Ascii.EqualsIgnoreCase(text[..LongestOpener], "<!DOCTYPE"u8) ? Construct.Doctype : Construct.Unknown,
        };
    }

    /// <summary>What to say of <see cref="Construct.Unknown"/>.</summary>
    public static Fault WhyUnknown(TextWindow window)
    {
        int next = window.Position + 1;
        string found = window.Describe(next);
        string cause = next == window.End ? $"{found} comes straight after '<'."
            : window.Bytes[next] == '!' ? "'<!' must start a comment (<!--), a CDATA section (<![CDATA[) or a doctype (<!DOCTYPE)."
            : $"'<' must be followed by a name, but {found} cannot start one.";
        return window.FaultAt(next, XmlParseErrorCode.UnescapedMarkup, cause, "To write '<' as text, use &lt;.");
    }

    // One character tells, and that has at most four bytes.
    private static bool StartsWithName(ReadOnlySpan<byte> text) => XmlNames.MeasureName(text[..Math.Min(4, text.Length)]) > 0;
}
