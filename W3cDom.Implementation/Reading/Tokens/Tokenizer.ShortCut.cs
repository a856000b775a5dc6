using System.Runtime.CompilerServices;

namespace W3cDom.Reading;

// The short cut for start tags: a name, and attributes of the form name="value" after whitespace. Each name is first compared
// with the one that came at this point last time. At anything else it hands over to the general scan, which has the errors.
internal sealed partial class Tokenizer
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TokenKind ReadStartTag(int start)
    {
        byte[] text = bytes;
        Symbol? element = Level == depth ? open[Level].Symbol?.LikelyNext : open[Level].Symbol.LikelyFirstChild;
        if (element is null || !Scan.StartsWith(text, start, element))
        {
            return ReadUnexpectedStartTag(start);
        }

        int at = start + element.Length;
        byte after = Scan.At(text, at);
        if (after != '>' || element.ElementIsPlainUntil < Namespaces.Epoch)
        {
            return after is (byte)' ' or (byte)'\n' or (byte)'/' ? ReadAttributes(element, at) : ReadUnexpectedStartTag(start);
        }

        attributeCount = 0;
        Push(element, at + 1, isEmpty: false);
        return TokenKind.StartElement;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private TokenKind ReadUnexpectedStartTag(int start)
    {
        int at = Scan.NameEnd(bytes, start);
        if (Scan.At(bytes, at) == 0 || symbols.Find(source, start, at) is not { } element)
        {
            return ReadStartTagInGeneral(start);
        }

        if (Level == depth)
        {
            open[Level].Symbol?.LikelyNext = element;
        }
        else
        {
            open[Level].Symbol.LikelyFirstChild = element;
        }

        return ReadAttributes(element, at);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private TokenKind ReadAttributes(Symbol element, int at)
    {
        byte[] text = bytes;
        long tag = ++tagNumber;
        long plainUntil = element.ElementIsPlainUntil;
        int count = 0;
        for (Symbol? symbol = element.LikelyFirstAttribute; Scan.At(text, at) is (byte)' ' or (byte)'\n' && (count < attributeLimit || TryGrowAttributes()); symbol = symbol.LikelyNext)
        {
            int name = Scan.At(text, at + 1) > ' ' ? at + 1 : Scan.SpaceEnd(text, at + 1);
            if ((symbol is null || !Scan.StartsWith(text, name, symbol) || Scan.At(text, name + symbol.Length) != '=')
                && (symbol = FindUnexpectedAttribute(element, count, name)) is null)
            {
                at = text[name] is (byte)'/' or (byte)'>' ? name : at;
                break;
            }

            int value = name + symbol.Length + 2;
            byte quote = Scan.At(text, value - 1);
            int close = quote is (byte)'"' or (byte)'\'' ? Scan.ValueEnd(text, value, quote) : name;
            if (close == name || Scan.At(text, close) != quote || symbol.LastTag == tag)
            {
                break;
            }

            symbol.LastTag = tag;
            plainUntil = Math.Min(plainUntil, symbol.AttributeIsPlainUntil);
            attributes[count++].Set(symbol, name, value, close - value);
            at = close + 1;
        }

        attributeCount = count;
        bool isEmpty = text[at] == '/';
        int end = isEmpty ? at + 1 : at;
        if (text[end] != '>')
        {
            return ReadRestOfTag(element, at);
        }

        Push(element, end + 1, isEmpty);
        return plainUntil >= Namespaces.Epoch && phase == Phase.Content ? TokenKind.StartElement : CompleteStartTag(element);
    }

    // The name at a position if '=' follows it. It becomes the guess for next time.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private Symbol? FindUnexpectedAttribute(Symbol element, int index, int start)
    {
        int end = Scan.NameEnd(bytes, start);
        if (Scan.At(bytes, end) != '=' || symbols.Find(source, start, end) is not { } symbol)
        {
            return null;
        }

        return index == 0 ? element.LikelyFirstAttribute = symbol : attributes[index - 1].Symbol.LikelyNext = symbol;
    }
}
