using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace W3cDom.Conformance.Cli;

[TestClass]
public class TreePictureTests
{
    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    [TestMethod]
    public void ThePictureInTheDocsIsWhatTheToolDraws()
    {
        string drawn = ToolRun.Of("tree", Path.Combine(AppContext.BaseDirectory, "tea.xml"), "--svg", "--keep-entity-references").Exits(0).Output;
        Assert.AreEqual(File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "tree.svg")), drawn, "Draw it again, with the command in docs/tool.md.");
    }

    [TestMethod]
    public void TextStaysTextAndNothingIsFetchedOrRun()
    {
        XElement picture = Draw("<?xml version='1.1'?><a b='&quot;/>'>&lt;script>x&lt;/script>]]&gt;&amp;<!--</text>--><c>&#x1B;&#x202E;</c></a>");
        string[] expected = ["= \"\\\"/>\"", "\"<script>x</script>]]>&\"", "\"</text>\"", "\"\\u001B\\u202E\""];
        CollectionAssert.IsSubsetOf(expected, Texts(picture));
        string[] shapes = ["title", "style", "rect", "path", "text"];
        CollectionAssert.AreEquivalent(shapes, picture.Descendants().Select(element => element.Name.LocalName).Distinct().ToArray());
        Assert.DoesNotMatchRegex(@"href|url\(|@import", picture.ToString());
    }

    [TestMethod]
    [DataRow("x", 40)]
    [DataRow("茶", 20)]
    [DataRow("🍵", 20)]
    [DataRow("e\u0301", 40)]
    public void ALongValueIsShortenedBetweenCharacters(string character, int kept) =>
        Assert.Contains($"\"{Repeat(character, kept)}\"…", Texts(Draw($"<a>{Repeat(character, 500)}</a>")));

    [TestMethod]
    [DataRow("x", 0.6)]
    [DataRow("茶", 1.0)]
    public void ABoxHoldsItsTextAtItsNaturalWidth(string character, double ems)
    {
        XElement picture = Draw($"<a>{Repeat(character, 20)}</a>");
        XElement text = picture.Elements(Svg + "text").Single(element => element.Value.StartsWith('"'));
        XElement box = text.ElementsBeforeSelf(Svg + "rect").Last();
        Assert.AreEqual(13 * ((20 * ems) + (2 * 0.6)), Number(text, "textLength"), delta: 1);
        Assert.IsLessThan(Number(box, "x") + Number(box, "width"), Number(text, "x") + Number(text, "textLength"));
        Assert.IsLessThan(Number(picture, "width"), Number(box, "x") + Number(box, "width"));
    }

    [TestMethod]
    public void ALargeDocumentIsCutOffAndSaysSo()
    {
        string xml = $"<a>{Repeat("<b/>", 1998)}</a>";
        string[] texts = Texts(Draw(xml));
        Assert.AreEqual(148, texts.Count(text => text == "b"));
        Assert.Contains("… cut off after 150 of 2,000 nodes. Raise --limit, or lower --depth.", texts);
        Assert.DoesNotContain("cut off", Draw(xml, "--limit", "2000").Value);
    }

    [TestMethod]
    public void LongNamesAndDeepTreesDoNotWidenItWithoutBound()
    {
        string name = Repeat("n", 300);
        string xml = Repeat($"<{name} xmlns='urn:{name}'>", 200) + Repeat($"</{name}>", 200);
        Assert.IsLessThan(2400, Number(Draw(xml, "--limit", "1000"), "width"));
    }

    [TestMethod]
    public void TheLegendExplainsOnlyTheSignsInThePicture()
    {
        Assert.Contains("Not a child", Draw("<a b='c'/>").Value);
        Assert.DoesNotContain("Not a child", Draw("<a> </a>").Value);
        Assert.Contains("levels deeper", Draw(Repeat("<a>", 25) + Repeat("</a>", 25)).Value);
        Assert.Contains("children too", Draw("<a> </a>").Value);
    }

    [TestMethod]
    public void EveryColourStandsOutFromTheGroundOfItsTheme()
    {
        string[] themes = Draw("<a/>").Element(Svg + "style").Value.Split("@media (prefers-color-scheme: dark)");
        Assert.HasCount(2, themes);
        foreach (string theme in themes)
        {
            double ground = Luminance(Regex.Match(theme, @"\.ground \{ fill: #(\w{6})").Groups[1].Value);
            double[] inks = [.. Regex.Matches(theme, @"\{ color: #(\w{6})").Select(match => Luminance(match.Groups[1].Value))];

            // The contrast ratio of WCAG, which asks 4.5 of text.
            Assert.IsGreaterThan(4.5, inks.Min(ink => (Math.Max(ink, ground) + 0.05) / (Math.Min(ink, ground) + 0.05)));
        }
    }

    private static double Luminance(string hex) => Convert.FromHexString(hex)
        .Select(channel => channel / 255.0)
        .Select(c => c <= 0.04045 ? c / 12.92 : Math.Pow((c + 0.055) / 1.055, 2.4))
        .Zip([0.2126, 0.7152, 0.0722], (linear, weight) => linear * weight)
        .Sum();

    private static XElement Draw(string xml, params string[] flags) => XElement.Parse(ToolRun.Piped(xml, ["tree", "-", "--svg", .. flags]).Exits(0).Output);

    private static string[] Texts(XElement picture) => [.. picture.Elements(Svg + "text").Select(text => text.Value)];

    private static double Number(XElement element, string name) => double.Parse(element.Attribute(name).Value, CultureInfo.InvariantCulture);

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));
}
