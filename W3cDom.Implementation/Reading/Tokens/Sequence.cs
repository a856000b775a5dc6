using W3cDom.Syntax;
using static W3cDom.XmlParseErrorCode;

namespace W3cDom.Reading;

/// <summary>Where one document ends and the next starts, under <see cref="ParseOptions.MultipleRoots"/>.</summary>
internal readonly struct Sequence(TextWindow window)
{
    public const string Advice = "To read a sequence of them, use XmlPullReader with ParseOptions.MultipleRoots.";

    private static ReadOnlySpan<byte> Mark => "\uFEFF"u8;

    private static ReadOnlySpan<byte> Opener => "<?xml"u8;

    private bool IsAtDeclaration =>
        window.Rest.Length > Opener.Length && window.Rest.StartsWith(Opener) && XmlChars.IsWhitespace(window.Rest[Opener.Length]);

    /// <summary>Whether what follows a root can only be the start of a document. A root without a prolog belongs to the same one.</summary>
    public bool StartsDocument(Construct next) => next == Construct.Doctype || window.Rest.StartsWith(Mark) || IsAtDeclaration;

    /// <summary>Reads the byte order mark and the declaration of a later document, if it has them.</summary>
    public TokenKind ReadDeclaration()
    {
        window.Position += window.Rest.StartsWith(Mark) ? Mark.Length : 0;
        window.TokenStart = window.Position;
        if (Opener.StartsWith(window.Rest) && window.MoreMayCome)
        {
            return TokenKind.Starved;
        }

        if (!IsAtDeclaration)
        {
            window.Input.Redeclare(null);
            return TokenKind.None;
        }

        int close = window.Search(0, ">"u8);
        if (close < 0 && window.MoreMayCome)
        {
            return TokenKind.Starved;
        }

        int length = close < 0 ? window.Rest.Length : close + 1;
        string text = window.Source.StringAt(window.Position, length);
        XmlDecl declaration = new DeclarationReader(text, false, window.Reporter, window.Source.Locate(window.Position)).Read();
        RequireSameForm(declaration);
        window.Input.Redeclare(declaration);
        window.Position += length;
        return TokenKind.Declaration;
    }

    // The input is decoded and cleaned ahead of the tokenizer, by the rules of the first document.
    private void RequireSameForm(XmlDecl declaration)
    {
        XmlInput input = window.Input;
        bool encodingIsGiven = input.Kind == InputKind.String || window.Reporter.Options.Encoding is not null;
        if (!encodingIsGiven && !input.Head!.Reads(declaration.Encoding))
        {
            string cause = $"every document of a sequence must be in the encoding of the first, which is {input.Head.EncodingName}.";
            throw window.Error(window.Position, new Fault(EncodingMismatch, cause));
        }

        if (declaration.IsXml11 != input.IsXml11)
        {
            const string Cause = "every document of a sequence must have the XML version of the first.";
            throw window.Error(window.Position, new Fault(VersionMismatch, Cause));
        }
    }
}
