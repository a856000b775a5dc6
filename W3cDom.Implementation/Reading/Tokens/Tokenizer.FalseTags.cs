using W3cDom.Syntax;
using static W3cDom.XmlParseErrorCode;

namespace W3cDom.Reading;

// Recovery from what only looks like a tag. It is dealt with while text is gathered, so that the text around it stays one node.
internal sealed partial class Tokenizer
{
    private TokenKind GatherDoubtfulTag()
    {
        bool isEndTag = bytes[position + 1] == '/';
        int start = position + (isEndTag ? 2 : 1);
        int nameEnd = start + XmlNames.MeasureName(From(start));
        symbols.RequireLength(source, start, nameEnd);
        if (MoreMayCome && !From(nameEnd).ContainsAny("<>="u8))
        {
            return TokenKind.Starved;
        }

        if (WhyNotTag() is { } fault)
        {
            return GatherLessThan(fault);
        }

        return isEndTag && FindOpen(bytes.AsSpan(start..nameEnd)) < 0 ? ReadEndTagInGeneral(start) : FinishText(beforeReference: false);
    }

    private TokenKind GatherLessThan(Fault fault)
    {
        Mend(position, fault, "It was kept as text.");
        scratch.Append(bytes[position++]);
        return TokenKind.None;
    }

    // Null unless the '<' at the current position is surely prose, as in "1 </ 2" and "if a<b then c</p>".
    private Fault? WhyNotTag()
    {
        if (From(position) is [_, (byte)'/', .. var name])
        {
            return name is [] or [(byte)'>', ..] || XmlNames.MeasureName(name) > 0 ? null : new Fault(MalformedTag, NamelessEndTagFault(position + 2));
        }

        ReadOnlySpan<byte> rest = From(position + 1 + XmlNames.MeasureName(From(position + 1)));
        return rest.IndexOfAny("<>="u8) is >= 0 and int stop && rest[stop] == '<' && rest[..stop].ContainsAnyExcept(" \t\n\r/"u8)
            ? new Fault(UnescapedMarkup, "this '<' starts no tag: words follow it, and no '>'. To write '<' as text, use &lt;.")
            : null;
    }

    private string NamelessEndTagFault(int start) => $"'</' must be followed by a name, not by {source.Describe(start)}.";
}
