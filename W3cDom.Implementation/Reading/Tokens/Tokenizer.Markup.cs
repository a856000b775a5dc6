using System.Runtime.CompilerServices;
using W3cDom.Syntax;
using static W3cDom.XmlParseErrorCode;

namespace W3cDom.Reading;

// Comments, CDATA sections and processing instructions.
internal sealed partial class Tokenizer
{
    private const string ClosedAtEnd = "It was closed at the end.";

    private enum Markup
    {
        /// <summary>Too little has been read to tell.</summary>
        CutOff,
        StartTag,
        EndTag,
        Comment,
        CData,
        ProcessingInstruction,
        Doctype,
        Unknown,
    }

    // What the '<' at the current position starts.
    private Markup ClassifyMarkup()
    {
        ReadOnlySpan<byte> text = From(position);
        return text switch
        {
            [_, (byte)'/', ..] => Markup.EndTag,
            [_, (byte)'?', ..] => Markup.ProcessingInstruction,
            [_, not (byte)'!', ..] => XmlNames.MeasureName(text[1..Math.Min(5, text.Length)]) > 0 ? Markup.StartTag : Markup.Unknown,
            _ when text.StartsWith("<!--"u8) => Markup.Comment,
            _ when text.StartsWith("<![CDATA["u8) => Markup.CData,
            _ when text.Length >= 9 && System.Text.Ascii.EqualsIgnoreCase(text[..9], "<!DOCTYPE"u8) => Markup.Doctype,
            _ => text.Length < 9 && MoreMayCome ? Markup.CutOff : Markup.Unknown,
        };
    }

    private Fault UnknownMarkupFault() => new(CodeAt(position + 1, UnescapedMarkup), UnknownMarkupCause());

    private string UnknownMarkupCause() =>
        position + 1 == source.End ? $"{source.Describe(source.End)} comes straight after '<'. The file may be truncated."
        : bytes[position + 1] == '!' ? "'<!' must start a comment (<!--), a CDATA section (<![CDATA[) or a doctype (<!DOCTYPE). To write '<' as text, use &lt;."
        : $"'<' must be followed by a name, but {source.Describe(position + 1)} cannot start one. To write '<' as text, use &lt;.";

    [MethodImpl(MethodImplOptions.NoInlining)]
    private TokenKind ReadMarkupInContent() => ClassifyMarkup() switch
    {
        Markup.CutOff => TokenKind.Starved,
        Markup.Comment when !options.IgnoreComments => ReadComment(),
        Markup.CData when !options.Coalescing => ReadCData(),
        Markup.ProcessingInstruction => ReadProcessingInstruction(),
        Markup.Doctype => ReadDoctype(),
        _ => BeginText(),
    };

    // The offset of a terminator from the current position; -1 if it is not there.
    private int Search(int from, ReadOnlySpan<byte> terminator)
    {
        if (source == input.Text)
        {
            return Boundary.For(source.Origin + position).Find(From(position), from, terminator);
        }

        int found = From(position + from).IndexOf(terminator);
        return found < 0 ? -1 : from + found;
    }

    // Moves past a construct and gives where its body lies. False if its end has not been read yet.
    private bool TryTakeBody(int opener, ReadOnlySpan<byte> terminator, string what, out int start, out int length)
    {
        start = position + opener;
        length = Search(opener, terminator) - opener;
        if (length >= 0)
        {
            position = start + length + terminator.Length;
            return true;
        }

        if (MoreMayCome)
        {
            return false;
        }

        Mend(position, source.EndCode, $"this {what} has no '{System.Text.Encoding.UTF8.GetString(terminator)}' before {source.Describe(source.End)}. Close it; or the file may be truncated.", ClosedAtEnd);
        length = source.End - start;
        position = source.End;
        return true;
    }

    private TokenKind ReadComment()
    {
        if (!TryTakeComment(out int start, out int length, out bool mended))
        {
            return TokenKind.Starved;
        }

        SetValue(start, length, inScratch: false);
        if (mended)
        {
            SetCommentValue(Value);
        }

        return options.IgnoreComments ? TokenKind.None : TokenKind.Comment;
    }

    private bool TryTakeComment(out int start, out int length, out bool mended)
    {
        mended = false;
        if (!TryTakeBody("<!--".Length, "-->"u8, "comment", out start, out length))
        {
            return false;
        }

        if (MarkupRules.FindDoubleHyphen(bytes.AsSpan(start, length)) is >= 0 and int hyphens)
        {
            Mend(start + hyphens, MarkupRules.DoubleHyphen, "A space was put between them.");
            mended = true;
        }

        ValidatorAt(start - "<!--".Length)?.Markup("a comment");
        return true;
    }

    // Makes any text fit to be a comment.
    private void SetCommentValue(ReadOnlySpan<byte> text)
    {
        scratch.Length = 0;
        while (MarkupRules.FindDoubleHyphen(text) is >= 0 and int hyphen)
        {
            scratch.Append(text[..(hyphen + 1)]);
            scratch.Append(' ');
            text = text[(hyphen + 1)..];
        }

        scratch.Append(text);
        SetValue(0, scratch.Length, inScratch: true);
    }

    private TokenKind ReadCData()
    {
        if (!TryTakeCData(out int start, out int length))
        {
            return TokenKind.Starved;
        }

        SetValue(start, length, inScratch: false);
        return TokenKind.CData;
    }

    private bool TryTakeCData(out int start, out int length)
    {
        int opening = position;
        bool taken = TryTakeBody("<![CDATA[".Length, "]]>"u8, "CDATA section", out start, out length);
        if (taken)
        {
            ValidatorAt(opening)?.Text("a CDATA section");
        }

        return taken;
    }

    private TokenKind ReadProcessingInstruction()
    {
        if (!TryTakeBody("<?".Length, "?>"u8, "processing instruction", out int start, out int length))
        {
            return TokenKind.Starved;
        }

        ValidatorAt(tokenStart)?.Markup("a processing instruction");
        ReadOnlySpan<byte> body = bytes.AsSpan(start, length);
        int targetLength = XmlNames.MeasureName(body);
        markupName = symbols.Find(source, start, start + targetLength);
        if (MarkupRules.WhyNotInstruction(markupName?.Text, body[targetLength..], options.NamespaceAware, isFragment) is { } fault)
        {
            Mend(tokenStart, fault, "It was kept in a comment.");
            SetCommentValue(bytes.AsSpan(tokenStart..position));
            return TokenKind.Comment;
        }

        int data = Math.Min(Scan.SpaceEnd(bytes, start + targetLength), start + length);
        SetValue(data, start + length - data, inScratch: false);
        return TokenKind.ProcessingInstruction;
    }
}
