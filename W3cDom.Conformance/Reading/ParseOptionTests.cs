namespace W3cDom.Conformance.Reading;

[TestClass]
public class ParseOptionTests
{
    [TestMethod]
    public void CoalescingAndIgnoringCommentsJoinTheText()
    {
        const string Xml = "<r>a<![CDATA[<b]]><!--c-->d</r>";
        Assert.AreEqual("a|<b|c|d", Values(Xml, new()));
        Assert.AreEqual("a<b|c|d", Values(Xml, new() { Coalescing = true }));
        Assert.AreEqual("a<bd", Values(Xml, new() { Coalescing = true, IgnoreComments = true }));
    }

    [TestMethod]
    public void ElementContentWhitespaceFollowsTheDtd()
    {
        const string Xml = "<!DOCTYPE r [<!ELEMENT r (m,u)><!ELEMENT m (#PCDATA|u)*>]><r>\n <m> <u/> </m>\n <u> </u>\n</r>";
        Assert.AreEqual("<r><m> <u/> </m><u> </u></r>", Root(Xml, new() { IgnoreElementContentWhitespace = true }));
    }

    [TestMethod]
    [DataRow(WhitespaceMode.DropBetweenTags, "<r><a> x \n y </a><b> </b><p xml:space=\"preserve\"> <i> </i><d xml:space=\"default\"/> </p><c/></r>")]
    [DataRow(WhitespaceMode.Collapse, "<r><a>x y</a><b/><p xml:space=\"preserve\"> <i> </i><d xml:space=\"default\"/> </p><c/></r>")]
    public void WhitespaceIsDroppedOrCollapsedExceptWhereItIsPreserved(WhitespaceMode mode, string expected) =>
        Assert.AreEqual(expected, Root("<r>\n <a> x \n y </a> <b>&#32;</b><p xml:space='preserve'> <i> </i><d xml:space='default'> </d> </p> <c> </c></r>", new() { Whitespace = mode }));

    [TestMethod]
    [DataRow(WhitespaceMode.DropBetweenTags)]
    [DataRow(WhitespaceMode.Collapse)]
    public void TheSpaceBetweenTwoKeptReferencesStays(WhitespaceMode mode) =>
        Assert.AreEqual("<r>x x</r>", Root("<!DOCTYPE r [<!ENTITY e 'x'>]><r>&e; &e;</r>", new() { Whitespace = mode, ExpandEntityReferences = false }));

    [TestMethod]
    public void HtmlEntitiesYieldToDeclaredOnes() =>
        Assert.AreEqual("<r a=\"©\">\u00A0mine≂̸</r>", Root("<!DOCTYPE r [<!ENTITY euro 'mine'>]><r a='&copy;'>&nbsp;&euro;&NotEqualTilde;</r>", new() { HtmlEntities = true }));

    [TestMethod]
    public void WithoutNamespacesColonsAreOrdinary()
    {
        IElement root = DOMParser.Parse("<a:b:c p:x='1'/>", new ParseOptions { NamespaceAware = false }).DocumentElement;
        Assert.AreEqual(("a:b:c", null, null), (root.TagName, root.LocalName, root.Attributes[0].Prefix));
    }

    [TestMethod]
    public void PositionsAreKeptOnRequest()
    {
        const string Xml = "<!DOCTYPE r>\r\n<r>\r\n  <k é='1' b='2'>&lt;t</k></r>";
        IDocument document = DOMParser.Parse(Xml, new ParseOptions { KeepPositions = true });
        INode k = document.GetElementsByTagName("k")[0];
        (int, int)?[] expected = [(1, 1), (3, 3), (3, 12), (3, 18), (3, 3), null];
        INode[] nodes = [document.Doctype, k, k.Attributes[1], k.FirstChild, k.CloneNode(true), document.CreateElement("new")];
        CollectionAssert.AreEqual(expected, nodes.Select(node => node.SourcePosition).ToArray());
        Assert.IsNull(DOMParser.Parse(Xml).DocumentElement.SourcePosition);
    }

    [TestMethod]
    public void ValuesOfEverySizeSurviveThePagesOfTheRowStore()
    {
        string[] values = [.. new[] { 0, 1, 16_383, 16_384, 40_000, 65_534, 65_535, 65_536, 300_000, 7, 16_000, 16_000, 16_000, 16_000, 16_000 }.Select((length, i) => new string((char)('a' + i), length))];
        IDocument document = DOMParser.Parse($"<r>{string.Concat(values.Select(value => $"<k a='{value}'>{value}.</k>"))}</r>");
        CollectionAssert.AreEqual(values, document.DocumentElement.ChildNodes.Select(k => k.Attributes[0].NodeValue).ToArray());
        CollectionAssert.AreEqual(values, document.DocumentElement.ChildNodes.Select(k => k.FirstChild.NodeValue[..^1]).ToArray());
    }

    private static string Root(string xml, ParseOptions options) => DOMParser.Parse(xml, options).DocumentElement.ToString();

    private static string Values(string xml, ParseOptions options) => string.Join('|', DOMParser.Parse(xml, options).DocumentElement.ChildNodes.Select(node => node.NodeValue));
}
