using System.Buffers;
using System.Runtime.CompilerServices;
using W3cDom.Syntax;
using static W3cDom.XmlParseErrorCode;

namespace W3cDom.Reading;

// The syntax of a start tag. Scanning one changes nothing until its end is reached, so it can be done again after a fill.
internal sealed partial class Tokenizer
{
    private const int CutOff = -1;

    private static readonly SearchValues<byte> UnquotedValueEnds = SearchValues.Create(" \t\n\r<>"u8);

    private AttributeToken[] attributes = new AttributeToken[4];
    private int attributeCount;

    // The smaller of the array's size and MaxAttributes, so that one comparison checks both.
    private int attributeLimit;

    // Counts the attempts to scan a tag. See Symbol.LastTag.
    private long tagNumber;

    /// <summary>The name in the current start tag.</summary>
    public NodeName StartName => open[Level].Symbol.AsElement!;

    /// <summary>Whether the current start tag ends with "/>". No end tag is reported for it.</summary>
    public bool IsEmptyElement { get; private set; }

    /// <summary>The attributes of the current start tag, with the defaults last.</summary>
    public ReadOnlySpan<AttributeToken> Attributes => new(attributes, 0, attributeCount);

    public ReadOnlySpan<byte> ValueOf(in AttributeToken attribute) => ValueOnwardsOf(attribute)[..attribute.Length];

    /// <summary>See <see cref="ValueOnwards"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> ValueOnwardsOf(in AttributeToken attribute) => (attribute.InScratch ? scratch.Bytes : bytes).AsSpan(attribute.Start);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Push(Symbol element, int tagEnd, bool isEmpty)
    {
        int level = depth;
        if (level >= levelLimit)
        {
            MakeRoomForLevel();
        }

        ref OpenElement slot = ref open[level];
        slot.Symbol = element;
        slot.Position = tokenStart;
        Level = level;
        depth = isEmpty ? level : level + 1;
        IsEmptyElement = isEmpty;
        position = tagEnd;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private TokenKind ReadStartTagInGeneral(int start)
    {
        int at = start;
        Symbol? element = ReadName(ref at);
        if (at == CutOff)
        {
            return TokenKind.Starved;
        }

        return element is null ? BeginText() : ReadAttributes(element, at);
    }

    // Goes on from the end of the name or of an attribute.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private TokenKind ReadRestOfTag(Symbol element, int at)
    {
        if (Reporter.Recovers && phase == Phase.Content && WhyNotTag() is not null)
        {
            return BeginText();
        }

        Reporter.Hold();
        while (at != CutOff)
        {
            int next = Scan.SpaceEnd(bytes, at);
            bool isEmpty = bytes[next] == '/';
            int close = isEmpty ? next + 1 : next;
            if (IsCutOffAt(close))
            {
                break;
            }

            if (bytes[close] is (byte)'>' or (byte)'<' or 0)
            {
                if (bytes[close] != '>')
                {
                    string hint = close == source.End ? "The file may be truncated." : "Add the '>'.";
                    Mend(close, CodeAt(close, MalformedTag), $"the start tag <{Display.Text(element.Text)} has no '>' before {source.Describe(close)}. {hint}", "The tag was ended there.");
                }

                Reporter.Release();
                Push(element, bytes[close] == '>' ? close + 1 : close, isEmpty);
                return CompleteStartTag(element);
            }

            at = ReadAttribute(element, next, spaced: next > at);
        }

        Reporter.Drop();
        return TokenKind.Starved;
    }

    // Returns where the attribute ends, or CutOff.
    private int ReadAttribute(Symbol element, int start, bool spaced)
    {
        int at = start;
        Symbol? name = ReadName(ref at);
        if (at == CutOff)
        {
            return CutOff;
        }

        if (name is null)
        {
            Mend(start, MalformedTag, $"{source.Describe(start)} is not allowed here in the tag {Display.Tag(element.Text)}: expected an attribute, '>' or '/>'.", "It was skipped.");
            System.Text.Rune.DecodeFromUtf8(From(start), out _, out int size);
            return start + size;
        }

        if (!spaced)
        {
            Mend(start, MalformedAttribute, $"whitespace is missing before the attribute {Display.Quote(name.Text)}. If this is part of a value, write its quote as &quot; or &apos;.", "It was read as an attribute.");
        }

        var attribute = new AttributeToken { Symbol = name, Position = start, Start = at };
        int equals = Scan.SpaceEnd(bytes, at);
        if (bytes[equals] == '=')
        {
            at = ReadAttributeValue(ref attribute, Scan.SpaceEnd(bytes, equals + 1));
        }
        else if (IsCutOffAt(equals))
        {
            return CutOff;
        }
        else
        {
            string hint = equals == source.End ? "The file may be truncated." : $"Write {Display.Text(name.Text)}=\"…\".";
            Mend(equals, CodeAt(equals, MalformedAttribute), $"expected '=' after the attribute {Display.Quote(name.Text)}, but found {source.Describe(equals)}. {hint}", "It was given an empty value.");
        }

        if (at != CutOff && name.LastTag == tagNumber)
        {
            string repair = $"Its second value, {Display.Quote(source.StringAt(attribute.Start, attribute.Length))}, was dropped.";
            Mend(start, DuplicateAttribute, $"{Display.Tag(element.Text)} has the attribute {Display.Quote(name.Text)} twice. Remove one.", repair);
        }
        else if (at != CutOff)
        {
            AddAttribute(attribute);
        }

        return at;
    }

    private int ReadAttributeValue(ref AttributeToken attribute, int start)
    {
        byte quote = bytes[start];
        bool quoted = quote is (byte)'"' or (byte)'\'';
        int end = quoted ? Scan.ValueEnd(bytes, ++start, quote) : start;
        attribute.IsRaw = !quoted || bytes[end] != quote;
        if (attribute.IsRaw && (quoted || Reporter.Recovers))
        {
            // A '<' is a fault in any case. Stopping there keeps a missing quote from swallowing the rest of the input.
            int rest = !quoted ? From(end).IndexOfAny(UnquotedValueEnds) : Reporter.Recovers ? From(end).IndexOf(quote) : From(end).IndexOfAny(quote, (byte)'<');
            end = rest < 0 ? source.End : end + rest;
        }

        if (IsCutOffAt(end))
        {
            return CutOff;
        }

        if (!quoted)
        {
            end -= end > start && bytes[end] == '>' && bytes[end - 1] == '/' ? 1 : 0;
            string hint = start == source.End ? " The file may be truncated." : string.Empty;
            Mend(start, CodeAt(start, MalformedAttribute), $"the value of the attribute {Display.Quote(attribute.Symbol.Text)} must be in quotes, but it starts with {source.Describe(start)}.{hint}", "It was read up to the next space.");
        }
        else if (bytes[end] != quote)
        {
            string fault = end == source.End ? $"has no closing quote before {source.Describe(end)}. The file may be truncated." : "has a '<', which is not allowed there. Write &lt;, or add the closing quote.";
            Mend(end == source.End ? start - 1 : end, CodeAt(end, MalformedAttribute), $"the value of the attribute {Display.Quote(attribute.Symbol.Text)} {fault}", ClosedAtEnd);
        }

        (attribute.Start, attribute.Length) = (start, end - start);
        return quoted && bytes[end] == quote ? end + 1 : end;
    }

    // The name at a position, which is moved past it or set to CutOff. Null if no name starts there.
    private Symbol? ReadName(ref int at)
    {
        int start = at;
        at += XmlNames.MeasureName(From(start));
        symbols.RequireLength(source, start, at);
        if (IsCutOffAt(at))
        {
            at = CutOff;
            return null;
        }

        return symbols.Find(source, start, at);
    }

    private void AddAttribute(in AttributeToken attribute)
    {
        if (attributeCount >= attributeLimit && !TryGrowAttributes())
        {
            throw Reporter.Limit(source, attribute.Position, AttributeLimit, $"an element has more than {Display.Number(options.MaxAttributes)} attributes", nameof(options.MaxAttributes));
        }

        attribute.Symbol.LastTag = tagNumber;
        attributes[attributeCount++] = attribute;
    }

    // False if the limit on attributes is in the way.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool TryGrowAttributes()
    {
        if (attributeLimit >= options.MaxAttributes)
        {
            return false;
        }

        Array.Resize(ref attributes, attributes.Length * 2);
        attributeLimit = Math.Min(attributes.Length, options.MaxAttributes);
        return true;
    }
}
