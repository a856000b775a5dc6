using System.Buffers;
using System.Text;
using W3cDom.Syntax;
using static W3cDom.XmlParseErrorCode;

namespace W3cDom.Reading;

/// <summary>The whole syntax of one start tag after its name, with all of its errors and their repairs.</summary>
internal readonly struct AttributeScanner(TextWindow window, SymbolTable symbols, AttributeList attributes, Symbol element)
{
    private const int CutOff = -1;

    // Made on first use, as only recovery needs it and making it takes the JIT.
    private static SearchValues<byte> UnquotedValueEnds => field ??= SearchValues.Create(" \t\n\r<>"u8);

    /// <summary>Adds the attributes from a position on, and finds the end of the tag. False if that has not been read yet.</summary>
    public bool TryReadToEnd(int at, out int end, out bool isEmpty)
    {
        byte[] bytes = window.Bytes;
        while (at != CutOff)
        {
            int next = Scan.SpaceEnd(bytes, at);
            isEmpty = bytes[next] == '/';
            int close = isEmpty ? next + 1 : next;
            if (window.IsCutOffAt(close))
            {
                break;
            }

            if (bytes[close] == '>')
            {
                end = close + 1;
                return true;
            }

            if (bytes[close] is (byte)'<' or 0)
            {
                MendMissingEnd(close);
                end = close;
                return true;
            }

            at = ReadAttribute(next, isSpaced: next > at);
        }

        (end, isEmpty) = (CutOff, false);
        return false;
    }

    // Returns where the attribute ends, or CutOff.
    private int ReadAttribute(int start, bool isSpaced)
    {
        int nameEnd = symbols.EndOfName(window.Source, start);
        if (window.IsCutOffAt(nameEnd))
        {
            return CutOff;
        }

        if (symbols.Find(window.Source, start, nameEnd) is not { } name)
        {
            return SkipStrayCharacter(start);
        }

        if (!isSpaced)
        {
            MendMissingSpace(name, start);
        }

        var attribute = new AttributeToken { Symbol = name, Position = start, Start = nameEnd };
        int end = ReadEqualsAndValue(ref attribute, nameEnd);
        if (end == CutOff)
        {
            return CutOff;
        }

        if (attributes.Has(name))
        {
            MendDuplicate(attribute);
        }
        else
        {
            attributes.Add(attribute);
        }

        return end;
    }

    private int ReadEqualsAndValue(ref AttributeToken attribute, int nameEnd)
    {
        byte[] bytes = window.Bytes;
        int equals = Scan.SpaceEnd(bytes, nameEnd);
        if (bytes[equals] == '=')
        {
            int value = Scan.SpaceEnd(bytes, equals + 1);
            bool isQuoted = bytes[value] is (byte)'"' or (byte)'\'';
            return isQuoted ? ReadQuotedValue(ref attribute, value + 1) : ReadUnquotedValue(ref attribute, value);
        }

        if (window.IsCutOffAt(equals))
        {
            return CutOff;
        }

        MendMissingValue(attribute.Symbol, equals);
        return nameEnd;
    }

    private int ReadQuotedValue(ref AttributeToken attribute, int start)
    {
        byte[] bytes = window.Bytes;
        byte quote = bytes[start - 1];
        int end = Scan.ValueEnd(bytes, start, quote);
        attribute.IsRaw = bytes[end] != quote;
        if (attribute.IsRaw)
        {
            // A '<' is a fault in any case. Stopping there keeps a missing quote from swallowing the rest of the input.
            ReadOnlySpan<byte> rest = window.From(end);
            int found = window.Reporter.Recovers ? rest.IndexOf(quote) : rest.IndexOfAny(quote, (byte)'<');
            end += found < 0 ? rest.Length : found;
        }

        if (window.IsCutOffAt(end))
        {
            return CutOff;
        }

        (attribute.Start, attribute.Length) = (start, end - start);
        if (bytes[end] == quote)
        {
            return end + 1;
        }

        MendMissingQuote(attribute.Symbol, start - 1, end);
        return end;
    }

    private int ReadUnquotedValue(ref AttributeToken attribute, int start)
    {
        // Without recovery the error is due at once, wherever the value ends.
        ReadOnlySpan<byte> rest = window.From(start);
        int found = window.Reporter.Recovers ? rest.IndexOfAny(UnquotedValueEnds) : 0;
        int length = found < 0 ? rest.Length : found;
        if (window.IsCutOffAt(start + length))
        {
            return CutOff;
        }

        if (length > 0 && rest[(length - 1)..].StartsWith("/>"u8))
        {
            length--;
        }

        string cause = $"{TheValueOf(attribute.Symbol)} must be in quotes, but it starts with {window.Describe(start)}.";
        window.Mend(start, window.FaultAt(start, MalformedAttribute, cause), "It was read up to the next space.");
        (attribute.Start, attribute.Length, attribute.IsRaw) = (start, length, true);
        return start + length;
    }

    private static string TheValueOf(Symbol name) => $"the value of the attribute {Display.Quote(name.Text)}";

    private int SkipStrayCharacter(int at)
    {
        string tag = Display.Tag(element.Text);
        string cause = $"{window.Describe(at)} is not allowed here in the tag {tag}: expected an attribute, '>' or '/>'.";
        window.Mend(at, new Fault(MalformedTag, cause), "It was skipped.");
        Rune.DecodeFromUtf8(window.From(at), out _, out int size);
        return at + size;
    }

    private void MendMissingEnd(int at)
    {
        string cause = $"the start tag <{Display.Text(element.Text)} has no '>' before {window.Describe(at)}.";
        window.Mend(at, window.FaultAt(at, MalformedTag, cause, "Add the '>'."), "The tag was ended there.");
    }

    private void MendMissingSpace(Symbol name, int at)
    {
        string cause = $"whitespace is missing before the attribute {Display.Quote(name.Text)}. "
            + "If this is part of a value, write its quote as &quot; or &apos;.";
        window.Mend(at, new Fault(MalformedAttribute, cause), "It was read as an attribute.");
    }

    private void MendMissingValue(Symbol name, int at)
    {
        string cause = $"expected '=' after the attribute {Display.Quote(name.Text)}, but found {window.Describe(at)}.";
        string wayOut = $"Write {Display.Text(name.Text)}=\"…\".";
        window.Mend(at, window.FaultAt(at, MalformedAttribute, cause, wayOut), "It was given an empty value.");
    }

    private void MendMissingQuote(Symbol name, int opening, int end)
    {
        (int at, string problem) = end == window.End
            ? (opening, $"has no closing quote before {window.Describe(end)}.")
            : (end, "has a '<', which is not allowed there.");
        Fault fault = window.FaultAt(end, MalformedAttribute, $"{TheValueOf(name)} {problem}", "Write &lt;, or add the closing quote.");
        window.Mend(at, fault, "It was closed at the end.");
    }

    private void MendDuplicate(in AttributeToken second)
    {
        string cause = $"{Display.Tag(element.Text)} has the attribute {Display.Quote(second.Symbol.Text)} twice. Remove one.";
        string repair = $"Its second value, {window.Quote(second.Start, second.Length)}, was dropped.";
        window.Mend(second.Position, new Fault(DuplicateAttribute, cause), repair);
    }
}
