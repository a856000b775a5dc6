using System.Globalization;
using System.Text;

namespace W3cDom.Cli;

/// <summary>An SVG picture that grows to hold what is drawn. It is built as a DOM, so no text can become markup.</summary>
internal sealed class SvgCanvas
{
    public const int Padding = 16;

    private const int FontSize = 13;

    private readonly IDocument picture = DOMImplementation.CreateDocument(NamespaceUris.Svg, "svg", null);
    private readonly IElement ground;
    private int width;
    private int height;

    public SvgCanvas(string title)
    {
        Add("title").AppendChild(picture.CreateTextNode(title));
        Add("style").AppendChild(picture.CreateTextNode(StyleSheet()));

        // The ground is opaque, because a page that embeds the picture may be dark while the system is light, or the reverse.
        ground = Add("rect", ("class", "ground"), ("x", 0.5), ("y", 0.5), ("rx", 8));
    }

    /// <summary>How wide text is drawn. The reader's fonts are unknown, so <see cref="Text"/> has each text fitted to this.</summary>
    public static int Measure(string text) => (int)Math.Ceiling(text.EnumerateRunes().Sum(PercentOfEm) * FontSize / 100.0);

    /// <summary>Draws text that is centred on the height <paramref name="middle"/>.</summary>
    public void Text(int x, int middle, string text, string style)
    {
        int length = Measure(text);
        IElement element = Add(
            "text", ("class", style), ("x", x), ("y", middle + 4.5), ("textLength", length), ("lengthAdjust", "spacingAndGlyphs"));
        element.SetAttributeNS(NamespaceUris.Xml, "xml:space", "preserve");
        element.AppendChild(picture.CreateTextNode(text));
        Include(x + length, middle + (FontSize / 2));
    }

    public void Box(int x, int middle, int length, int thickness, int radius, string style)
    {
        Add(
            "rect",
            ("class", style),
            ("x", x + 0.5),
            ("y", middle - (thickness / 2) + 0.5),
            ("width", length),
            ("height", thickness - 1),
            ("rx", radius));
        Include(x + length, middle + (thickness / 2));
    }

    public void Line(string path, string style) => Add("path", ("class", style), ("d", path));

    public void WriteTo(Stream output)
    {
        Set(picture.DocumentElement!, ("width", width), ("height", height), ("viewBox", $"0 0 {width} {height}"), ("role", "img"));
        Set(ground, ("width", width - 1), ("height", height - 1));
        DOMSerializer.Save(picture, output, new SerializeOptions { Indent = "  ", NewLine = "\n" });
    }

    // Monospace fonts have the alphabets before Devanagari. Other scripts come from whatever font has them, and run wider.
    private static int PercentOfEm(Rune rune) => SafeText.Width(rune) switch
    {
        0 => 0,
        1 => rune.Value is < 0x900 or (>= 0x1E00 and < 0x2600) ? 60 : 80,
        _ => Rune.GetUnicodeCategory(rune) == UnicodeCategory.OtherSymbol ? 125 : 100,
    };

    private static string StyleSheet() => $$"""

        text { font: {{FontSize}}px ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace; fill: currentColor }
        rect, path { stroke: currentColor; fill: none }
        .name { font-weight: bold }
        .node { fill: currentColor; fill-opacity: .09 }
        .note { fill: currentColor; fill-opacity: .2; stroke: none }
        .member { stroke-dasharray: 3 3 }
        {{Theme("#ffffff", "#d0d7de", "#1f2328", ink => ink.Light)}}
        @media (prefers-color-scheme: dark) {
        {{Theme("#11161d", "#3d444d", "#e6edf3", ink => ink.Dark)}}
        }

        """;

    private static string Theme(string paper, string edge, string plain, Func<Ink, string> color) => $$"""
        svg, .plain { color: {{plain}} }
        .ground { fill: {{paper}}; stroke: {{edge}} }
        {{string.Join('\n', Ink.All.Select(ink => $".{ink.Name} {{ color: {color(ink)} }}"))}}
        """;

    private static void Set(IElement element, params (string Name, object Value)[] attributes)
    {
        foreach ((string name, object value) in attributes)
        {
            element.SetAttribute(name, Convert.ToString(value, CultureInfo.InvariantCulture)!);
        }
    }

    private IElement Add(string name, params (string Name, object Value)[] attributes)
    {
        IElement element = picture.CreateElementNS(NamespaceUris.Svg, name);
        Set(element, attributes);
        picture.DocumentElement!.AppendChild(element);
        return element;
    }

    private void Include(int x, int y) => (width, height) = (Math.Max(width, x + Padding), Math.Max(height, y + Padding));
}
