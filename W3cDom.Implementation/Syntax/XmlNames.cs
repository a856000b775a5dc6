using System.Buffers;
using System.Text;

namespace W3cDom.Syntax;

/// <summary>The name productions of XML and of Namespaces in XML.</summary>
internal static class XmlNames
{
    public static bool IsName(ReadOnlySpan<char> text) =>
        IsNameToken(text) && XmlChars.IsNameStart(XmlChars.CodePointAt(text, 0));

    /// <summary>Production Nmtoken: name characters, of which any may come first.</summary>
    public static bool IsNameToken(ReadOnlySpan<char> text) => !text.IsEmpty && IndexOfNonNameChar(text) < 0;

    /// <summary>Production NCName: a name without a colon.</summary>
    public static bool IsNCName(ReadOnlySpan<char> text) => IsName(text) && !text.Contains(':');

    /// <summary>Whether something already known to be a Name is also a QName: one NCName, or two joined by a colon.</summary>
    public static bool HasQualifiedForm(ReadOnlySpan<char> name)
    {
        int colon = name.IndexOf(':');
        if (colon < 0)
        {
            return true;
        }

        bool hasTwoParts = colon > 0 && colon < name.Length - 1 && colon == name.LastIndexOf(':');
        return hasTwoParts && XmlChars.IsNameStart(XmlChars.CodePointAt(name, colon + 1));
    }

    /// <summary>Says, for an error message, what keeps <paramref name="text"/> from being a Name.</summary>
    public static string WhyNotName(ReadOnlySpan<char> text)
    {
        if (text.IsEmpty)
        {
            return "a name cannot be empty";
        }

        int bad = IndexOfNonNameChar(text);
        return bad >= 0
            ? $"a name cannot contain {Display.Character(XmlChars.CodePointAt(text, bad))}"
            : $"a name cannot start with {Display.Character(XmlChars.CodePointAt(text, 0))}";
    }

    /// <summary>How many bytes at the start of <paramref name="utf8"/> are name characters.</summary>
    public static int MeasureNameToken(ReadOnlySpan<byte> utf8)
    {
        int length = 0;
        while (length < utf8.Length && IsCommonNameChar(utf8[length]))
        {
            length++;
        }

        while (Rune.DecodeFromUtf8(utf8[length..], out Rune rune, out int size) == OperationStatus.Done && XmlChars.IsNameChar(rune.Value))
        {
            length += size;
        }

        return length;
    }

    /// <summary>The length in bytes of the Name at the start of <paramref name="utf8"/>; 0 if none starts there.</summary>
    public static int MeasureName(ReadOnlySpan<byte> utf8) =>
        Rune.DecodeFromUtf8(utf8, out Rune first, out _) == OperationStatus.Done && XmlChars.IsNameStart(first.Value)
            ? MeasureNameToken(utf8)
            : 0;

    private static bool IsCommonNameChar(int c) => (uint)((c | 0x20) - 'a') <= 'z' - 'a';

    private static int IndexOfNonNameChar(ReadOnlySpan<char> text)
    {
        int i = 0;
        while (i < text.Length && IsCommonNameChar(text[i]))
        {
            i++;
        }

        while (i < text.Length)
        {
            int c = XmlChars.CodePointAt(text, i);
            if (!XmlChars.IsNameChar(c))
            {
                return i;
            }

            i += c > char.MaxValue ? 2 : 1;
        }

        return -1;
    }
}
