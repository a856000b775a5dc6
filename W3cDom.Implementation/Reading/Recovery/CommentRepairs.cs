using W3cDom.Syntax;

namespace W3cDom.Reading;

/// <summary>Recovery loses no text: what can stand nowhere else becomes the value of a comment.</summary>
internal static class CommentRepairs
{
    public const string Kept = "It was kept in a comment.";

    /// <summary>Reports a fault in the next bytes of the window, and takes them as a comment.</summary>
    public static void Keep(TextWindow window, TokenValue value, int length, Fault fault)
    {
        window.Mend(window.Position, fault, Kept);
        Take(window, value, length);
    }

    /// <summary>The same for a doctype whose parsing failed, which could not be written back.</summary>
    public static void KeepDoctype(TextWindow window, TokenValue value, int length, XmlParseException error)
    {
        Fault fault = new Fault(error.Code, error.Cause, error.Reason).WithNote("The doctype was kept in a comment.");
        window.Reporter.Add(XmlDiagnosticKind.Repair, fault, new Place(error.Line, error.Column, error.SystemId));
        Take(window, value, MeasureBrokenDoctype(window.Rest, length));
    }

    /// <summary>Makes any text fit to be a comment.</summary>
    public static void SetValue(TokenValue value, ReadOnlySpan<byte> text)
    {
        ByteBuffer comment = value.Scratch;
        comment.Length = 0;
        while (MarkupRules.FindDoubleHyphen(text) is >= 0 and int hyphen)
        {
            comment.Append(text[..(hyphen + 1)]);
            comment.Append(' ');
            text = text[(hyphen + 1)..];
        }

        comment.Append(text);
        value.SetToScratch();
    }

    private static void Take(TextWindow window, TokenValue value, int length)
    {
        SetValue(value, window.Rest[..length].TrimEnd(XmlChars.WhitespaceBytes));
        window.Position += length;
    }

    // Where a quote or bracket is missing, the doctype seems to run on. Then it is taken to end at the first tag.
    private static int MeasureBrokenDoctype(ReadOnlySpan<byte> text, int seemingLength)
    {
        bool ranOn = !text[..seemingLength].TrimEnd(" \n>"u8).EndsWith("]"u8);
        for (int i = 1; ranOn && i < seemingLength - 2; i++)
        {
            if (text[i..] is [(byte)'\n' or (byte)'>' or (byte)']', (byte)'<', .. var rest] && XmlNames.MeasureName(rest) > 0)
            {
                return i + 1;
            }
        }

        return seemingLength;
    }
}
