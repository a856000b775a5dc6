using System.Runtime.CompilerServices;
using W3cDom.Syntax;
using static W3cDom.XmlParseErrorCode;

namespace W3cDom.Reading;

// The stack of open elements, and end tags.
internal sealed partial class Tokenizer
{
    // How far up recovery looks for the element that an end tag closes.
    private const int RecoveryReach = 256;

    private OpenElement[] open = new OpenElement[8];
    private int depth;

    // The smaller of the stack's size and MaxDepth, so that one comparison checks both.
    private int levelLimit;

    // Closing an element deeper than this takes nothing but popping it.
    private int shortCutFloor;

    // The places of open elements, worked out before their start tags are discarded. See OpenElement.Position.
    private Place[] pinned = [];

    /// <summary>How many elements are open.</summary>
    public int Depth => depth;

    /// <summary>For a start or end tag, how many elements are open around it.</summary>
    public int Level { get; private set; }

    /// <summary>The name in the current end tag. The symbol may have had another namespace since the start tag.</summary>
    public NodeName EndName => NameElement(open[Level].Symbol);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TokenKind ReadEndTag(int start)
    {
        if (depth > shortCutFloor)
        {
            Symbol name = open[depth - 1].Symbol;
            if ((Scan.StartsWith(bytes, start, name) || (name.Length > Scan.HeadSize && From(start).StartsWith(name.Utf8))) && Scan.At(bytes, start + name.Length) == '>')
            {
                position = start + name.Length + 1;
                Level = --depth;
                return TokenKind.EndElement;
            }
        }

        return ReadEndTagInGeneral(start);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private TokenKind ReadEndTagInGeneral(int start)
    {
        if (Reporter.Recovers && WhyNotTag() is not null)
        {
            return BeginText();
        }

        int nameEnd = start + XmlNames.MeasureName(From(start));
        symbols.RequireLength(source, start, nameEnd);
        int close = Scan.SpaceEnd(bytes, nameEnd);
        bool wellEnded = nameEnd > start && bytes[close] == '>';
        int junk = wellEnded || !Reporter.Recovers ? 0 : From(close).IndexOfAny("<>"u8);
        if (IsCutOffAt(junk < 0 ? source.End : close))
        {
            return TokenKind.Starved;
        }

        // What follows the name is part of the tag only if a '>' ends it. Otherwise it is text.
        bool isClosed = junk >= 0 && bytes[close + junk] == '>';
        string dropped = isClosed && junk > 0 ? $" {Display.Quote(source.StringAt(close, junk))} in it was dropped." : string.Empty;
        int level = FindOpen(bytes.AsSpan(start..nameEnd));
        if (level != depth - 1 || level < 0)
        {
            string found = $"</{Display.Text(source.StringAt(start, nameEnd - start))}>";
            string fault = close == source.End ? $"{source.Describe(close)} comes in the middle of an end tag. The file may be truncated."
                : nameEnd == start ? NamelessEndTagFault(start)
                : depth == entityFloor ? $"the end tag {found} has no start tag in the same {(frames is { Count: > 0 } ? "entity" : "fragment")}."
                : $"the end tag {found} does not match {DescribeInnermost()}. Close that first, or correct the name.";
            XmlParseErrorCode code = nameEnd == start ? MalformedTag : depth == entityFloor && frames is { Count: > 0 } ? UnbalancedEntity : MismatchedTag;
            Mend(position, CodeAt(close, code), fault, level < 0 ? "The end tag was dropped." + dropped : "The missing end tag was added.");
            if (level >= 0)
            {
                // This tag is read again, until the element that it closes is the innermost.
                return CloseElement();
            }
        }
        else if (!wellEnded)
        {
            string hint = close == source.End ? " The file may be truncated." : string.Empty;
            Mend(close, CodeAt(close, MalformedTag), $"expected '>' to end the tag </{Display.Text(open[level].Symbol.Text)}, but found {source.Describe(close)}.{hint}", "The tag was ended." + dropped);
        }

        position = isClosed ? close + junk + 1 : nameEnd;
        return level < 0 ? TokenKind.None : CloseElement();
    }

    private int FindOpen(ReadOnlySpan<byte> name)
    {
        for (int level = depth - 1; level >= Math.Max(entityFloor, depth - RecoveryReach); level--)
        {
            if (name.SequenceEqual(open[level].Symbol.Utf8))
            {
                return level;
            }
        }

        return -1;
    }

    private TokenKind CloseUnclosedElement()
    {
        string wayOut = source == input.Text ? "Add its end tag; or the file may be truncated." : "An element must end in the entity in which it starts.";
        Mend(position, source.EndCode, $"{source.Describe(position)} comes before the end tag of {DescribeInnermost()}. {wayOut}", "The missing end tag was added.");
        return CloseElement();
    }

    private TokenKind CloseElement()
    {
        ValidatorAt(tokenStart)?.EndElement();
        Level = --depth;
        phase = Phase.LeavingElement;
        return TokenKind.EndElement;
    }

    private TokenKind LeaveElement()
    {
        Namespaces.Leave(depth);
        if (spaceScopes is { Count: > 0 } && spaceScopes.Peek().Level == depth)
        {
            spaceScopes.Pop();
        }

        UpdateShortCutFloor();
        phase = depth == 0 && !isFragment ? Phase.Epilog : Phase.Content;
        return TokenKind.None;
    }

    private void UpdateShortCutFloor() => shortCutFloor = validator is not null || spaceScopes is { Count: > 0 }
        ? int.MaxValue
        : Math.Max(Math.Max(entityFloor, 1), Namespaces.InnermostLevel + 1);

    private string DescribeInnermost()
    {
        PinOpenElements();
        Place place = pinned[depth - 1];
        return $"{Display.Tag(open[depth - 1].Symbol.Text)}, which was opened at line {place.Line}, column {place.Column}";
    }

    // Works out the places of the elements that were opened in the current source, each once.
    private void PinOpenElements()
    {
        int first = depth;
        while (first > entityFloor && open[first - 1].Position >= 0)
        {
            first--;
        }

        Array.Resize(ref pinned, open.Length);
        for (int level = first; level < depth; level++)
        {
            pinned[level] = source.Locate(open[level].Position);
            open[level].Position = -1;
        }
    }

    private void MakeRoomForLevel()
    {
        if (depth >= options.MaxDepth)
        {
            throw Reporter.Limit(source, tokenStart, DepthLimit, $"elements are nested more than {Display.Number(options.MaxDepth)} deep", nameof(options.MaxDepth));
        }

        Array.Resize(ref open, open.Length * 2);
        levelLimit = Math.Min(open.Length, options.MaxDepth);
    }

    private struct OpenElement
    {
        public Symbol Symbol { get; set; }

        /// <summary>Where its start tag stands in its source; -1 once its place is pinned.</summary>
        public int Position { get; set; }
    }
}
