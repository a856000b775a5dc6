using System.Runtime.CompilerServices;

namespace W3cDom.Reading;

/// <summary>
/// Scans a start tag into the attribute list, and opens its element. Nothing is consumed until its end is reached, so it can be
/// scanned again after a fill. This is the short cut: a name, and attributes of the form name="value" after whitespace. Each name
/// is first compared with the one that came at this point last time. At anything else <see cref="AttributeScanner"/> takes over.
/// </summary>
internal readonly struct StartTagScanner(
    TextWindow window, SymbolTable symbols, OpenElements open, AttributeList attributes, NamespaceBindings bindings)
{
    /// <summary>Reads the tag whose name starts at a position. The caller has the window and its bytes in registers already.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TagResult Read(TextWindow text, byte[] bytes, int start)
    {
        Symbol? element = open.LikelyNext;
        if (element is null || !Scan.StartsWith(bytes, start, element))
        {
            return ReadUnexpected(start);
        }

        int at = start + element.Length;
        byte after = Scan.At(bytes, at);
        if (!IsBare(element, after))
        {
            return after is (byte)' ' or (byte)'\n' or (byte)'/' ? ReadAttributes(element, at) : ReadUnexpected(start);
        }

        return OpenBare(text, element, at);
    }

    /// <summary>Reads a tag with no guess at its name, which may be cut off or malformed.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public TagResult ReadInGeneral(int start)
    {
        int end = symbols.EndOfName(window.Source, start);
        if (window.IsCutOffAt(end))
        {
            return TagResult.CutOff;
        }

        return symbols.Find(window.Source, start, end) is { } element ? ReadAttributes(element, end) : TagResult.Text;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private TagResult ReadUnexpected(int start)
    {
        int end = Scan.NameEnd(window.Bytes, start);
        if (Scan.At(window.Bytes, end) == 0 || symbols.Find(window.Source, start, end) is not { } element)
        {
            return ReadInGeneral(start);
        }

        open.LikelyNext = element;
        return IsBare(element, Scan.At(window.Bytes, end)) ? OpenBare(window, element, end) : ReadAttributes(element, end);
    }

    // Whether the tag is only a name, whose meaning is known.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsBare(Symbol element, byte afterName) => afterName == '>' && element.ElementIsPlainUntil >= bindings.Epoch;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TagResult OpenBare(TextWindow text, Symbol element, int close)
    {
        attributes.Truncate(0);
        Open(text, element, close + 1, isEmpty: false);
        return TagResult.Done;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private TagResult ReadAttributes(Symbol element, int at)
    {
        byte[] bytes = window.Bytes;
        AttributeList list = attributes;
        list.Begin();
        long plainUntil = element.ElementIsPlainUntil;
        Symbol? name = element.LikelyFirstAttribute;
        while (Scan.At(bytes, at) is (byte)' ' or (byte)'\n' && list.TryReserve())
        {
            int start = Scan.At(bytes, at + 1) > ' ' ? at + 1 : Scan.SpaceEnd(bytes, at + 1);
            if (name is null || !Scan.StartsWith(bytes, start, name) || Scan.At(bytes, start + name.Length) != '=')
            {
                if (Scan.At(bytes, start) is (byte)'/' or (byte)'>')
                {
                    at = start;
                    break;
                }

                name = FindUnexpectedAttribute(element, start);
                if (name is null)
                {
                    break;
                }
            }

            int value = start + name.Length + "=\"".Length;
            byte quote = Scan.At(bytes, value - 1);
            if (quote is not ((byte)'"' or (byte)'\''))
            {
                break;
            }

            int valueEnd = Scan.ValueEnd(bytes, value, quote);
            if (Scan.At(bytes, valueEnd) != quote || list.Has(name))
            {
                break;
            }

            list.AddPlain(name, start, value, valueEnd - value);
            plainUntil = Math.Min(plainUntil, name.AttributeIsPlainUntil);
            name = name.LikelyNext;
            at = valueEnd + 1;
        }

        bool isEmpty = Scan.At(bytes, at) == '/';
        int close = isEmpty ? at + 1 : at;
        if (Scan.At(bytes, close) != '>')
        {
            return ReadRest(element, at);
        }

        Open(window, element, close + 1, isEmpty);
        return plainUntil >= bindings.Epoch ? TagResult.Done : TagResult.Scanned;
    }

    // The name at a position if '=' follows it. It becomes the guess for next time.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private Symbol? FindUnexpectedAttribute(Symbol element, int start)
    {
        int end = Scan.NameEnd(window.Bytes, start);
        if (Scan.At(window.Bytes, end) != '=' || symbols.Find(window.Source, start, end) is not { } name)
        {
            return null;
        }

        if (attributes.Count == 0)
        {
            element.LikelyFirstAttribute = name;
        }
        else
        {
            attributes[attributes.Count - 1].Symbol.LikelyNext = name;
        }

        return name;
    }

    // Goes on the general way, from the end of the name or of an attribute.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private TagResult ReadRest(Symbol element, int at)
    {
        Reporter reporter = window.Reporter;
        if (reporter.Recovers && !open.IsOutsideRoot && FalseTags.WhyNotTag(window) is not null)
        {
            return TagResult.Text;
        }

        reporter.Hold();
        var scanner = new AttributeScanner(window, symbols, attributes, element);
        if (!scanner.TryReadToEnd(at, out int end, out bool isEmpty))
        {
            reporter.Drop();
            return TagResult.CutOff;
        }

        reporter.Release();
        Open(window, element, end, isEmpty);
        return TagResult.Scanned;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Open(TextWindow text, Symbol element, int tagEnd, bool isEmpty)
    {
        text.Position = tagEnd;
        open.Push(element, text.TokenStart, isEmpty);
    }
}
