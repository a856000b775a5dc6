using W3cDom.Syntax;

namespace W3cDom.Reading;

/// <summary>Tells recovery when a '&lt;' is surely prose, as in "1 &lt;/ 2" and "if a&lt;b then c&lt;/p&gt;".</summary>
internal static class FalseTags
{
    /// <summary>Null if what starts at the window's position may be a tag.</summary>
    public static Fault? WhyNotTag(TextWindow window)
    {
        ReadOnlySpan<byte> text = window.Rest[1..];
        if (text is [(byte)'/', .. var name])
        {
            bool mayBeEndTag = name is [] or [(byte)'>', ..] || XmlNames.MeasureName(name) > 0;
            return mayBeEndTag ? null : NamelessEndTag(window);
        }

        ReadOnlySpan<byte> afterName = text[XmlNames.MeasureName(text)..];
        int stop = afterName.IndexOfAny("<>="u8);
        bool isProse = stop >= 0 && afterName[stop] == '<' && afterName[..stop].ContainsAnyExcept(" \t\n\r/"u8);
        const string Cause = "this '<' starts no tag: words follow it, and no '>'. To write '<' as text, use &lt;.";
        return isProse ? new Fault(XmlParseErrorCode.UnescapedMarkup, Cause) : null;
    }

    /// <summary>Whether enough has been read after a name for <see cref="WhyNotTag"/> to tell.</summary>
    public static bool CanTell(TextWindow window, int nameEnd) => !window.MoreMayCome || window.From(nameEnd).ContainsAny("<>="u8);

    public static Fault NamelessEndTag(TextWindow window) =>
        new(XmlParseErrorCode.MalformedTag, $"'</' must be followed by a name, not by {window.Describe(window.Position + 2)}.");
}
