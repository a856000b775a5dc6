namespace W3cDom.Conformance.Selectors;

[TestClass]
public class SelectorTests
{
    private const string Sample = """
        <r xmlns:p='urn:p' id='r' xml:lang='de-Latn-DE'>
          <a id='1' class='x  y' k='Éa-b'/>
          <p:a id='2' p:k='v' xml:lang='en-x-GB'><b id='3' xml:lang=''> </b></p:a>
          <a id='4' xmlns='urn:d' class='x'><!--c--><![CDATA[]]></a>
          <c id='5' k='😀'/>
        </r>
        """;

    private static readonly Dictionary<string, string> Prefixes = new() { ["q"] = "urn:p", ["none"] = string.Empty };

    [TestMethod]
    [DataRow("a", "1 2 4")]
    [DataRow("A", "")]
    [DataRow("c, q|a, |a", "1 2 5")]
    [DataRow("none|*", "r 1 3 5")]
    [DataRow("[q|k=v], [xml|lang='']", "2 3")]
    [DataRow("[k]", "1 5")]
    [DataRow("[*|k]", "1 2 5")]
    [DataRow("[xmlns]", "")]
    [DataRow(".y.x", "1")]
    [DataRow("[k|='ÉA' I]", "1")]
    [DataRow("[k|='éa' i], [k|='ÉA' s], [k^=''], [class~='']", "")]
    [DataRow("[k='\\1F600'], #\\31", "1 5")]
    [DataRow("[k='Éa\\\r\n-b']", "1")]
    [DataRow("r > * + a ~ *", "4 5")]
    [DataRow(":empty", "1 4 5")]
    [DataRow(":root, & > c", "r 5")]
    [DataRow("a:only-of-type", "1 2 4")]
    [DataRow(":nth-last-child(-n + 1 of .x)", "4")]
    [DataRow("r > :nth-child(-99999999999n+99999999999)", "")]
    [DataRow("r > :nth-child(n-99999999999)", "1 2 4 5")]
    [DataRow(":has(> b, + c)", "2 4")]
    [DataRow(":is(:nope, [a,b], {,}, z|a, c,, ::before)", "5")]
    [DataRow(":is(:has(!)), :has(b)", "r 2")]
    [DataRow(":lang(de-DE)", "r 1 4 5")]
    [DataRow(":lang(en-GB)", "")]
    [DataRow(":lang(fr, EN)", "2")]
    [DataRow(":lang('*-DE'):not(:lang(''))", "r 1 4 5")]
    [DataRow(":lang(\\*)", "r 1 2 4 5")]
    [DataRow(":lang('')", "3")]
    [DataRow("a:hover, :checked, :host(a), :state(s), :dir(rtl), a:before, a::after::marker, ::part(a b), ::slotted(a)", "")]
    [DataRow("c:not(:visited):defined:dir(ltr)", "5")]
    public void ASelectorFindsItsElements(string selector, string ids) =>
        Assert.AreEqual(ids, Ids(DOMParser.Parse(Sample).QuerySelectorAll(selector, Prefixes)));

    [TestMethod]
    [DataRow("a", "4")]
    [DataRow(".x", "4")]
    [DataRow("*|*:is(.x)", "1 4")]
    [DataRow("*|*:is(a)", "4")]
    public void TheEmptyPrefixSetsADefaultNamespace(string selector, string ids)
    {
        Dictionary<string, string> namespaces = new() { [string.Empty] = "urn:d" };
        Assert.AreEqual(ids, Ids(DOMParser.Parse(Sample).QuerySelectorAll(selector, namespaces)));
    }

    [TestMethod]
    [DataRow("", "at character 1: expected a selector, but found the end.")]
    [DataRow("a > > b", "at character 5: expected a selector, but found \">\".")]
    [DataRow("a[k=1]", "at character 5: expected a name or a value in quotes")]
    [DataRow("a[k='\n']", "at character 5")]
    [DataRow("a p|b", "at character 3: it uses the prefix \"p\"")]
    [DataRow("p:a", "at character 2: there is no pseudo-class :a. If this is a name with a prefix")]
    [DataRow(":has(:not(:has(a)))", "at character 11: :has() cannot stand inside :has().")]
    [DataRow(":nth-child(2n + -1)", "at character 17: expected a whole number without a sign")]
    [DataRow(":nth-child(1e1)", "at character 12")]
    [DataRow("a::before.b", "at character 10")]
    [DataRow("a || b", "at character 4")]
    [DataRow("a\u001B", "found \"\\u001B\"")]
    public void ABadSelectorNamesItsPlace(string selector, string message)
    {
        DOMException error = Assert.Throws<DOMException>(() => DOMParser.Parse("<r/>").CreateDocumentFragment().QuerySelector(selector));
        Assert.AreEqual(DOMExceptionCode.Syntax, error.Code);
        Assert.Contains(message, error.Message);
    }

    [TestMethod]
    [DataRow("r > b", "2 3")]
    [DataRow("a + b + b + c", "4")]
    [DataRow(":nth-child(3)", "3")]
    [DataRow("b:last-of-type, c:empty", "3 4")]
    [DataRow(":has(> b):has(> a + b), :has(+ c)", "r 3")]
    public void EntityReferencesAreTransparent(string selector, string ids)
    {
        const string Xml = """
            <!DOCTYPE r [<!ENTITY none ''><!ENTITY in "<b id='3'/>"><!ENTITY out "<b id='2'/>&none;&in;">]>
            <r id='r'><a id='1'/>&out;<c id='4'>&none;</c></r>
            """;
        IDocument document = DOMParser.Parse(Xml, new ParseOptions { ExpandEntityReferences = false });
        Assert.AreEqual(ids, Ids(document.QuerySelectorAll(selector)));
        Assert.IsInstanceOfType<IEntityReference>(document.QuerySelector("b").ParentNode);
        Assert.AreSame(document.DocumentElement, document.QuerySelector("b + b").Closest(":not(b)"));
    }

    [TestMethod]
    public void TheListIsStaticAndIsAlsoANodeList()
    {
        IDocument document = DOMParser.Parse(Sample);
        IElementCollection found = document.QuerySelectorAll("a");
        foreach (IElement element in found)
        {
            element.Remove();
        }

        Assert.AreEqual("1 2 4", Ids(found));
        Assert.AreSame(found[2], ((INodeList)found).Item(2));
        Assert.IsNull(found.Item(3));
        Assert.IsNull(document.QuerySelector("a"));
    }

    [TestMethod]
    public void ADetachedElementIsAnOnlyChildButNoRoot()
    {
        IElement element = DOMParser.Parse("<r/>").CreateElement("p:a");
        element.SetAttributeNS("urn:p", "k", "v");
        Assert.IsTrue(element.Matches("p\\:a:scope:only-child:nth-child(1 of [*|k]):not(:root, [k])"));
    }

    private static string Ids(IEnumerable<IElement> elements) => string.Join(' ', elements.Select(element => element.GetAttribute("id")));
}
