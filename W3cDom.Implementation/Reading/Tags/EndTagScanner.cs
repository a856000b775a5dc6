using W3cDom.Syntax;
using static W3cDom.XmlParseErrorCode;

namespace W3cDom.Reading;

/// <summary>Scans the end tag at a window's position, and matches it with the open elements. It has no state of its own.</summary>
internal readonly struct EndTagScanner(TextWindow window, SymbolTable symbols, OpenElements open)
{
    private const string Added = "The missing end tag was added.";

    /// <summary>Reads the tag. After <see cref="TagResult.Scanned"/> the caller closes the innermost element.</summary>
    public TagResult Read()
    {
        bool recovers = window.Reporter.Recovers;
        if (recovers && FalseTags.WhyNotTag(window) is not null)
        {
            return TagResult.Text;
        }

        byte[] bytes = window.Bytes;
        int start = window.Position + "</".Length;
        int nameEnd = symbols.EndOfName(window.Source, start);
        int close = Scan.SpaceEnd(bytes, nameEnd);
        bool isWellEnded = nameEnd > start && bytes[close] == '>';
        int junk = isWellEnded || !recovers ? 0 : window.From(close).IndexOfAny("<>"u8);
        if (window.IsCutOffAt(junk < 0 ? window.End : close))
        {
            return TagResult.CutOff;
        }

        // What follows the name is part of the tag only if a '>' ends it. Otherwise it is text.
        bool isClosed = junk >= 0 && bytes[close + junk] == '>';
        string? dropped = isClosed && junk > 0 ? DescribeJunk(close, junk) : null;
        int level = open.Find(start, nameEnd);
        if (level < 0)
        {
            window.Mend(window.Position, Mismatch(start, nameEnd, close), "The end tag was dropped." + dropped);
        }
        else if (level < open.Depth - 1)
        {
            // This tag is read again, until the element that it closes is the innermost.
            window.Mend(window.Position, Mismatch(start, nameEnd, close), Added);
            return TagResult.Scanned;
        }
        else if (!isWellEnded)
        {
            window.Mend(close, MissingEnd(close), "The tag was ended." + dropped);
        }

        window.Position = isClosed ? close + junk + 1 : nameEnd;
        return level < 0 ? TagResult.Done : TagResult.Scanned;
    }

    /// <summary>Reports that the text ends inside the innermost element, which the caller then closes.</summary>
    public void MendMissing()
    {
        string wayOut = window.IsInEntity
            ? "An element must end in the entity in which it starts."
            : "Add its end tag; or the file may be truncated.";
        string cause = $"{window.Describe(window.Position)} comes before the end tag of {open.DescribeInnermost()}. {wayOut}";
        window.Mend(window.Position, new Fault(window.Source.EndCode, cause), Added);
    }

    private string DescribeJunk(int start, int length) => $" {window.Quote(start, length)} in it was dropped.";

    private Fault MissingEnd(int at)
    {
        string cause = $"expected '>' to end the tag </{Display.Text(open.Innermost.Text)}, but found {window.Describe(at)}.";
        return window.FaultAt(at, MalformedTag, cause);
    }

    private Fault Mismatch(int start, int nameEnd, int close)
    {
        if (close == window.End)
        {
            return window.FaultAt(close, MalformedTag, $"{window.Describe(close)} comes in the middle of an end tag.");
        }

        if (nameEnd == start)
        {
            return FalseTags.NamelessEndTag(window);
        }

        string tag = $"the end tag </{Display.Text(window.Source.StringAt(start, nameEnd - start))}>";
        if (open.Depth > open.Floor)
        {
            return new Fault(MismatchedTag, $"{tag} does not match {open.DescribeInnermost()}. Close that first, or correct the name.");
        }

        return window.IsInEntity
            ? new Fault(UnbalancedEntity, $"{tag} has no start tag in the same entity.")
            : new Fault(MismatchedTag, $"{tag} has no start tag in the same fragment.");
    }
}
