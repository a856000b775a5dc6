using W3cDom.Dtd;
using W3cDom.Syntax;

namespace W3cDom.Reading;

/// <summary>Drops or collapses whitespace in text as the options ask, and follows <c>xml:space</c> for that.</summary>
internal sealed class WhitespaceFilter(WhitespaceMode mode, bool ignoresElementContent, OpenElements open)
{
    // Whether each open element that has an xml:space attribute preserves whitespace, with its level.
    private readonly Stack<(int Level, bool Preserve)> scopes = new();

    public Declarations? Declarations { get; set; }

    /// <summary>Whether some open element has <c>xml:space</c>, so that <see cref="Leave"/> must hear of every end.</summary>
    public bool HasScopes => scopes.Count > 0;

    private bool IsInElementContent => open.Depth > 0 && Declarations?.FindElement(open.Innermost.Text) is { HasElementContent: true };

    /// <summary>Null if the options keep all whitespace.</summary>
    public static WhitespaceFilter? For(ParseOptions options, OpenElements open) =>
        options is { Whitespace: WhitespaceMode.Keep, IgnoreElementContentWhitespace: false }
            ? null
            : new WhitespaceFilter(options.Whitespace, options.IgnoreElementContentWhitespace, open);

    /// <summary>Notes a start tag.</summary>
    public void Enter(AttributeList attributes)
    {
        if (mode == WhitespaceMode.Keep)
        {
            return;
        }

        foreach (ref readonly AttributeToken attribute in attributes.All)
        {
            if (attribute.Symbol.Text == "xml:space")
            {
                // No tag with this attribute may take the short cut, which does not come here.
                attribute.Symbol.AttributeIsPlainUntil = 0;
                scopes.Push((open.Level, attributes.ValueOf(attribute).SequenceEqual("preserve"u8)));
            }
        }
    }

    /// <summary>Notes that an element has been closed.</summary>
    public void Leave()
    {
        if (HasScopes && scopes.Peek().Level == open.Depth)
        {
            scopes.Pop();
        }
    }

    /// <summary>Filters one text. <paramref name="isSpace"/> says that it is all whitespace, and was written as such.</summary>
    public void Apply(ByteBuffer text, bool isSpace, bool afterReference, bool beforeReference)
    {
        if (isSpace && ignoresElementContent && IsInElementContent)
        {
            text.Length = 0;
            return;
        }

        if (HasScopes && scopes.Peek().Preserve)
        {
            return;
        }

        if (mode == WhitespaceMode.Collapse)
        {
            text.Collapse(0, XmlChars.WhitespaceBytes, trimStart: !afterReference, trimEnd: !beforeReference);
        }
        else if (mode == WhitespaceMode.DropBetweenTags && isSpace && !afterReference && !beforeReference)
        {
            text.Length = 0;
        }
    }
}
