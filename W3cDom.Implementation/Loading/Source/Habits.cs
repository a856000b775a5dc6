using System.Text;

namespace W3cDom.Loading;

/// <summary>How a file mostly writes its tags, judged by the first thousand. New nodes are written so too.</summary>
internal sealed class Habits
{
    private const int TagsToJudgeBy = 1000;

    // XHTML has both <br/> and <script></script>, so an empty element's name is asked first.
    private readonly Dictionary<string, EmptyTagStyle> stylesByName = [];
    private readonly EmptyTagStyle usualStyle;

    public Habits(SourceFile source)
    {
        ReadOnlySpan<byte> text = source.Text;
        var tag = new TagParts();
        int[] styles = new int[3];
        int apostrophesAhead = 0;
        int tags = 0;
        foreach (SourceSpan span in source.Spans)
        {
            if (!TagParts.IsElement(span.In(text)))
            {
                continue;
            }

            tag.Read(text, span.Start);
            foreach (TagParts.Attribute attribute in tag.Attributes)
            {
                apostrophesAhead += text[attribute.Value.End] == '\'' ? 1 : -1;
            }

            if (StyleOf(tag, text) is { } style)
            {
                styles[(int)style]++;
                stylesByName.TryAdd(Encoding.UTF8.GetString(tag.Name.In(text)), style);
            }

            if (++tags == TagsToJudgeBy)
            {
                break;
            }
        }

        Quote = (byte)(apostrophesAhead > 0 ? '\'' : '"');
        usualStyle = (EmptyTagStyle)Array.IndexOf(styles, Math.Max(styles[0], Math.Max(styles[1], styles[2])));
    }

    public byte Quote { get; }

    public EmptyTagStyle EmptyTagsFor(string name) => stylesByName.GetValueOrDefault(name, usualStyle);

    // Null for an element that has content.
    private static EmptyTagStyle? StyleOf(TagParts tag, ReadOnlySpan<byte> text) =>
        !tag.ClosesItself ? (text[tag.End..].StartsWith("</"u8) ? EmptyTagStyle.StartAndEnd : null)
        : tag.Space.IsEmpty ? EmptyTagStyle.SelfClosing
        : EmptyTagStyle.SelfClosingWithSpace;
}
