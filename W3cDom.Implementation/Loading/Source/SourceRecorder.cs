using System.Runtime.CompilerServices;
using System.Text;
using W3cDom.Reading;
using W3cDom.Syntax;
using W3cDom.Tree;

namespace W3cDom.Loading;

/// <summary><see cref="ParseOptions.KeepFormatting"/>: drives a <see cref="RowBuilder"/>, and notes where each row's token was.</summary>
internal sealed class SourceRecorder(Tokenizer tokenizer, RowBuilder builder)
{
    public const int MaxLength = 1 << 30;

    private readonly SourceMap map = new();

    /// <inheritdoc cref="RowBuilder.Run"/>
    public bool Run()
    {
        if (Math.Max(tokenizer.Input.BytesRead, tokenizer.Offset) > MaxLength)
        {
            string cause = $"formatting is kept for at most {Display.Number(MaxLength)} bytes, and the input is larger.";
            throw tokenizer.Error(new Fault(XmlParseErrorCode.DocumentSizeLimit, cause));
        }

        TokenKind kind;
        while ((kind = tokenizer.Next()) < TokenKind.Starved)
        {
            Note(kind);
            builder.Add(kind);
        }

        return kind == TokenKind.Starved;
    }

    /// <summary>Makes the document. One that had to be mended is not what its input says, so nothing of that is kept.</summary>
    /// <param name="input">All of the input. A string is given in UTF-8.</param>
    public DocumentImpl MakeDocument(byte[] input, bool wasString)
    {
        if (WasMended())
        {
            return builder.MakeDocument();
        }

        map.Finish(builder.RowCount);
        DocumentImpl document = builder.MakeDocument(NodeFlags.SourceMarks);
        document.Set(NodeFlags.AsRead, true);
        (document.Doctype as NodeImpl)?.PlaceAfter(null, builder.RowCount, NodeFlags.SourceMarks);

        InputHead head = tokenizer.Input.Head!;
        KeptFormatting.Keep(document, new SourceFile
        {
            Bytes = input,
            Encoding = wasString ? Encoding.UTF8 : head.Encoding,
            MarkLength = wasString && head.MarkLength > 0 ? Encoding.UTF8.Preamble.Length : head.MarkLength,
            WasString = wasString,
            Declaration = document.Declaration,
            Dtd = document.Declarations?.Copy(),
            IsFaithful = tokenizer.Options is
            {
                Coalescing: false, IgnoreComments: false, IgnoreElementContentWhitespace: false, HtmlEntities: false, Whitespace: WhitespaceMode.Keep,
            },
            Map = map,
        });
        return document;
    }

    // Past the end of a full list of diagnostics, repairs go unseen.
    private bool WasMended() => tokenizer.Options.Recover
        && (tokenizer.Reporter.Diagnostics.Count > tokenizer.Options.MaxDiagnostics
            || tokenizer.Reporter.Diagnostics.Any(diagnostic => diagnostic.Kind == XmlDiagnosticKind.Repair));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Note(TokenKind kind)
    {
        (long start, long end) = kind is TokenKind.Text or TokenKind.EndEntity ? default : tokenizer.OffsetsInDocument(kind);
        var token = new SourceSpan((int)start, (int)end);
        switch (kind)
        {
            case TokenKind.StartElement when !tokenizer.IsEmptyElement:
            case TokenKind.StartEntity:
                map.Open(builder.RowCount, token, isReference: kind == TokenKind.StartEntity);
                break;
            case TokenKind.StartElement or TokenKind.Text or TokenKind.CData or TokenKind.Comment or TokenKind.ProcessingInstruction:
                map.Add(builder.RowCount, token);
                break;
            case TokenKind.EndElement or TokenKind.EndEntity:
                map.Close(token);
                break;
            case TokenKind.Doctype:
                map.Doctype = token;
                break;
        }
    }
}
