using System.Buffers;
using System.Text;
using W3cDom.Syntax;

namespace W3cDom.Reading;

/// <summary>Why the cleaner stopped, and what recovery puts in place of the <paramref name="Length"/> bytes there.</summary>
internal readonly record struct InputFault(string Message, string Repair, int Length, Rune? Replacement)
{
    private const string Replaced = "It was replaced by U+FFFD.";

    public static InputFault At(ReadOnlySpan<byte> utf8, InputHead head, bool xml11, InputKind kind)
    {
        OperationStatus status = Rune.DecodeFromUtf8(utf8, out Rune rune, out int length);
        if (status == OperationStatus.NeedMoreData)
        {
            return new("the input ends in the middle of a UTF-8 character. The file is truncated, or is in another encoding.", Replaced, length, Rune.ReplacementChar);
        }

        if (status == OperationStatus.InvalidData)
        {
            var guess = new Rune(EncodingNames.Table(1252)!.GetString(utf8[..1])[0]);
            string why = head.Declaration?.Encoding is null ? "which is assumed where no encoding is declared" : "the encoding that is declared";
            return new(
                $"the byte 0x{utf8[0]:X2} is not valid in UTF-8, {why}. In Windows-1252 it is {Display.Character(guess.Value)}: declare encoding=\"windows-1252\" or whichever the file is in, or save it as UTF-8.",
                "It was read as Windows-1252.",
                1,
                xml11 && guess.Value is < 0xA0 ? Rune.ReplacementChar : guess);
        }

        if (rune.Value == 0)
        {
            return new("a NUL character (U+0000) is not allowed in XML. The file may be padded with zeros, or partly in UTF-16: remove them.", "They were dropped.", length, null);
        }

        string message = rune.Value switch
        {
            0xFFFF when kind is InputKind.String or InputKind.Fragment => "the string has half of a surrogate pair, or U+FFFF, which XML does not allow. Remove it.",
            0xFFFF when head.Encoding.CodePage != Encoding.UTF8.CodePage =>
                $"the bytes here are not a character in {head.EncodingName}, or not one that XML allows. The file may be truncated or in another encoding: declare the one that it is in.",
            >= 0xFFFE => $"the character U+{rune.Value:X4} is not allowed in XML. Remove it.",
            _ when xml11 => $"the control character U+{rune.Value:X4} is allowed in XML 1.1 only as a reference. Write &#x{rune.Value:X};.",
            _ => $"the control character U+{rune.Value:X4} is not allowed in XML 1.0. Remove it, or declare version=\"1.1\" and write &#x{rune.Value:X};.",
        };
        return new(message, Replaced, length, Rune.ReplacementChar);
    }
}
