using System.Text;
using W3cDom.Syntax;

namespace W3cDom.Reading;

/// <summary>Scans the comment, CDATA section or processing instruction at a window's position. It has no state of its own.</summary>
internal readonly struct MarkupScanner(TextWindow window, TokenValue value, SymbolTable symbols, Validation? validation)
{
    private ParseOptions Options => window.Reporter.Options;

    public TokenKind ReadComment()
    {
        if (!TryTakeComment(out int start, out int length, out bool hasDoubleHyphen))
        {
            return TokenKind.Starved;
        }

        value.Set(window.Bytes, start, length);
        if (hasDoubleHyphen)
        {
            CommentRepairs.SetValue(value, value.Span);
        }

        return Options.IgnoreComments ? TokenKind.None : TokenKind.Comment;
    }

    /// <summary>Checks a comment and moves past it. False if its end has not been read yet.</summary>
    public bool TrySkipComment() => TryTakeComment(out _, out _, out _);

    public TokenKind ReadCData()
    {
        if (!TryTakeCData(out int start, out int length))
        {
            return TokenKind.Starved;
        }

        value.Set(window.Bytes, start, length);
        return TokenKind.CData;
    }

    /// <summary>Moves past a CDATA section and gives where its text lies. False if its end has not been read yet.</summary>
    public bool TryTakeCData(out int start, out int length)
    {
        int opening = window.Position;
        if (!TryTakeBody("<![CDATA[".Length, "]]>"u8, "CDATA section", out start, out length))
        {
            return false;
        }

        validation?.At(opening).Text("a CDATA section");
        return true;
    }

    public TokenKind ReadProcessingInstruction()
    {
        if (!TryTakeBody("<?".Length, "?>"u8, "processing instruction", out int start, out int length))
        {
            return TokenKind.Starved;
        }

        validation?.AtToken().Markup("a processing instruction");
        int end = start + length;
        int targetEnd = start + XmlNames.MeasureName(window.Bytes.AsSpan(start..end));
        value.Name = symbols.Find(window.Source, start, targetEnd);
        ReadOnlySpan<byte> rest = window.Bytes.AsSpan(targetEnd..end);
        bool inFragment = window.Input.Kind == InputKind.Fragment;
        if (MarkupRules.WhyNotInstruction(value.Name?.Text, rest, Options.NamespaceAware, inFragment) is { } fault)
        {
            window.Mend(window.TokenStart, fault, CommentRepairs.Kept);
            CommentRepairs.SetValue(value, window.Bytes.AsSpan(window.TokenStart..window.Position));
            return TokenKind.Comment;
        }

        int data = Math.Min(Scan.SpaceEnd(window.Bytes, targetEnd), end);
        value.Set(window.Bytes, data, end - data);
        return TokenKind.ProcessingInstruction;
    }

    private bool TryTakeComment(out int start, out int length, out bool hasDoubleHyphen)
    {
        int opening = window.Position;
        hasDoubleHyphen = false;
        if (!TryTakeBody("<!--".Length, "-->"u8, "comment", out start, out length))
        {
            return false;
        }

        int hyphens = MarkupRules.FindDoubleHyphen(window.Bytes.AsSpan(start, length));
        if (hyphens >= 0)
        {
            window.Mend(start + hyphens, MarkupRules.DoubleHyphen, "A space was put between them.");
            hasDoubleHyphen = true;
        }

        validation?.At(opening).Markup("a comment");
        return true;
    }

    // Moves past a construct and gives where its body lies. False if its end has not been read yet.
    private bool TryTakeBody(int opener, ReadOnlySpan<byte> terminator, string what, out int start, out int length)
    {
        start = window.Position + opener;
        length = window.Search(opener, terminator) - opener;
        if (length >= 0)
        {
            window.Position = start + length + terminator.Length;
            return true;
        }

        if (window.MoreMayCome)
        {
            return false;
        }

        MendUnclosed(what, Encoding.UTF8.GetString(terminator));
        length = window.End - start;
        window.Position = window.End;
        return true;
    }

    private void MendUnclosed(string what, string terminator)
    {
        string cause = $"this {what} has no '{terminator}' before {window.Describe(window.End)}. Close it; or the file may be truncated.";
        window.Mend(window.Position, new Fault(window.Source.EndCode, cause), "It was closed at the end.");
    }
}
