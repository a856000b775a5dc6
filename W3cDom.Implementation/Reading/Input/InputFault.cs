using System.Buffers;
using System.Text;
using W3cDom.Syntax;
using static W3cDom.XmlParseErrorCode;

namespace W3cDom.Reading;

/// <summary>Why the cleaner stopped, and what recovery puts in place of the <paramref name="Length"/> bytes there.</summary>
internal readonly record struct InputFault(Fault Fault, string Repair, int Length, Rune? Replacement)
{
    private const string Replaced = "It was replaced by U+FFFD.";

    public static InputFault At(ReadOnlySpan<byte> utf8, InputHead head, bool xml11, InputKind kind)
    {
        OperationStatus status = Rune.DecodeFromUtf8(utf8, out Rune rune, out int length);
        if (status == OperationStatus.NeedMoreData)
        {
            const string Cause = "the input ends in the middle of a UTF-8 character. The file is truncated, or is in another encoding.";
            return new(new Fault(UnexpectedEnd, Cause), Replaced, length, Rune.ReplacementChar);
        }

        if (status == OperationStatus.InvalidData)
        {
            return NotUtf8(utf8[0], head, xml11);
        }

        if (rune.Value == 0)
        {
            const string Cause = "a NUL character (U+0000) is not allowed in XML. "
                + "The file may be padded with zeros, or partly in UTF-16: remove them.";
            return new(new Fault(InvalidCharacter, Cause), "They were dropped.", length, null);
        }

        return new(Forbidden(rune.Value, head, xml11, kind), Replaced, length, Rune.ReplacementChar);
    }

    private static InputFault NotUtf8(byte first, InputHead head, bool xml11)
    {
        var guess = new Rune(EncodingNames.Table(1252)!.GetString([first])[0]);
        string why = head.Declaration?.Encoding is null
            ? "which is assumed where no encoding is declared"
            : "the encoding that is declared";
        string cause = $"the byte 0x{first:X2} is not valid in UTF-8, {why}. In Windows-1252 it is {Display.Character(guess.Value)}: "
            + "declare encoding=\"windows-1252\" or whichever the file is in, or save it as UTF-8.";
        Rune replacement = xml11 && guess.Value < 0xA0 ? Rune.ReplacementChar : guess;
        return new(new Fault(InvalidBytes, cause), "It was read as Windows-1252.", 1, replacement);
    }

    // The transcoder gives U+FFFF for what it cannot decode.
    private static Fault Forbidden(int c, InputHead head, bool xml11, InputKind kind) => c switch
    {
        0xFFFF when kind is InputKind.String or InputKind.Fragment =>
            new(InvalidCharacter, "the string has half of a surrogate pair, or U+FFFF, which XML does not allow. Remove it."),
        0xFFFF when head.Encoding.CodePage != Encoding.UTF8.CodePage => Undecodable(head),
        >= 0xFFFE => new(InvalidCharacter, $"the character U+{c:X4} is not allowed in XML. Remove it."),
        _ when xml11 => ControlCharacter(c, $"is allowed in XML 1.1 only as a reference. Write &#x{c:X};."),
        _ => ControlCharacter(c, $"is not allowed in XML 1.0. Remove it, or declare version=\"1.1\" and write &#x{c:X};."),
    };

    private static Fault ControlCharacter(int c, string rule) => new(InvalidCharacter, $"the control character U+{c:X4} {rule}");

    private static Fault Undecodable(InputHead head)
    {
        const string WayOut = "The file may be truncated or in another encoding: declare the one that it is in.";
        return new(InvalidBytes, $"the bytes here are not a character in {head.EncodingName}, or not one that XML allows. {WayOut}");
    }
}
