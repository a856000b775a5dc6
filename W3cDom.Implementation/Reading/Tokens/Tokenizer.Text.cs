using System.Runtime.CompilerServices;
using W3cDom.Syntax;
using static W3cDom.XmlParseErrorCode;

namespace W3cDom.Reading;

// Character data. One text token runs on through references, expanded entities and whatever the options leave out.
internal sealed partial class Tokenizer
{
    // Whether no option looks at text, so that a run without references is a token as it stands.
    private readonly bool textIsPlain;

    // Where gathered text began. It becomes a Place only when its source is about to be left or discarded.
    private Place? gatheredFrom;
    private bool gatheredIsLiteral;
    private bool followsReference;

    // Whether each element that has an xml:space attribute preserves whitespace, with its level.
    private Stack<(int Level, bool Preserve)>? spaceScopes;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TokenKind ReadText(int start)
    {
        int end = Scan.TextEnd(bytes, start);
        if (Scan.At(bytes, end) != '<' || !textIsPlain)
        {
            return BeginText();
        }

        SetValue(start, end - start, inScratch: false);
        position = end;
        return TokenKind.Text;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private TokenKind BeginText()
    {
        phase = Phase.Text;
        scratch.Length = 0;
        gatheredFrom = null;
        gatheredIsLiteral = true;
        followsReference = (source, source.Origin + position) == lastReferenceEdge;
        return TokenKind.None;
    }

    private void PinGatheredText() => gatheredFrom ??= scratch.Length > 0 && TracksPlaces ? source.Locate(tokenStart) : null;

    private TokenKind GatherText()
    {
        TokenKind kind;
        do
        {
            tokenStart = scratch.Length == 0 ? position : tokenStart;
            int end = Scan.TextEnd(bytes, position);
            RequireTokenLength((long)scratch.Length + end - position, Reporter, source, position);
            scratch.Append(bytes.AsSpan(position..end));
            position = end;
            kind = bytes[end] switch
            {
                (byte)'>' => GatherGreaterThan(),
                (byte)'&' => GatherReference(),
                (byte)'<' => GatherMarkup(),
                _ => MoreMayCome ? TokenKind.Starved : GatherEndOfSource(),
            };
        }
        while (kind == TokenKind.None && phase == Phase.Text);
        return kind;
    }

    private TokenKind GatherGreaterThan()
    {
        if (bytes.AsSpan(0, position).EndsWith("]]"u8))
        {
            Mend(position - 2, UnescapedMarkup, "']]>' is not allowed in text. Write ]]&gt;.", "It was kept as text.");
        }

        scratch.Append(bytes[position++]);
        return TokenKind.None;
    }

    private TokenKind GatherMarkup()
    {
        switch (textIsPlain && scratch.Length > 0 ? Markup.StartTag : ClassifyMarkup())
        {
            case Markup.CutOff:
                return TokenKind.Starved;
            case Markup.Comment when options.IgnoreComments:
                return TryTakeComment(out _, out _, out _) ? TokenKind.None : TokenKind.Starved;
            case Markup.CData when options.Coalescing:
                if (!TryTakeCData(out int start, out int length))
                {
                    return TokenKind.Starved;
                }

                scratch.Append(bytes.AsSpan(start, length));
                gatheredIsLiteral = false;
                return TokenKind.None;
            case Markup.StartTag or Markup.EndTag when Reporter.Recovers:
                return GatherDoubtfulTag();
            case Markup.Unknown:
                return GatherLessThan(UnknownMarkupFault());
            default:
                return FinishText(beforeReference: false);
        }
    }

    private TokenKind FinishText(bool beforeReference)
    {
        phase = Phase.Content;
        if (scratch.Length > 0 && !textIsPlain)
        {
            ApplyTextOptions(beforeReference);
        }

        SetValue(0, scratch.Length, inScratch: true);
        return scratch.Length > 0 ? TokenKind.Text : TokenKind.None;
    }

    private void ApplyTextOptions(bool beforeReference)
    {
        bool isSpace = gatheredIsLiteral && XmlChars.IsWhitespace(scratch.Span);
        if (isSpace)
        {
            ValidatorAt(tokenStart)?.Whitespace();
        }
        else
        {
            ValidatorAt(tokenStart)?.Text("text");
        }

        bool preserve = spaceScopes is { Count: > 0 } && spaceScopes.Peek().Preserve;
        if (isSpace && options.IgnoreElementContentWhitespace && depth > 0 && Declarations?.FindElement(open[depth - 1].Symbol.Text)?.HasElementContent == true)
        {
            scratch.Length = 0;
        }
        else if (options.Whitespace == WhitespaceMode.Collapse && !preserve)
        {
            scratch.Collapse(0, XmlChars.WhitespaceBytes, trimStart: !followsReference, trimEnd: !beforeReference);
        }
        else if (options.Whitespace == WhitespaceMode.DropBetweenTags && isSpace && !preserve && !followsReference && !beforeReference)
        {
            scratch.Length = 0;
        }
    }
}
