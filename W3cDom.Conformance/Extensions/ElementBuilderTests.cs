using static W3cDom.Conformance.Tree.Dom;

namespace W3cDom.Conformance.Extensions;

[TestClass]
public class ElementBuilderTests
{
    [TestMethod]
    public void NamesMeanWhatTheyWouldInXmlText()
    {
        IElement feed = new ElementBuilder("feed").Attribute("p:k", "1").Attribute("xml:lang", "en").Attribute("id", "2").Attribute("absent", null)
            .Namespace(null, "urn:d").Namespace("p", "urn:p")
            .Element("title", "a < b")
            .ElementNS("urn:q", "q:entry", entry => entry.AttributeNS("urn:s", "s:k", "3").Element("q:link").CData("c").Comment("m"))
            .Copy(Root("<copied/>"))
            .Build(NewDocument());
        Assert.AreEqual("urn:d urn:d urn:q urn:q ", string.Join(' ', feed.DescendantElements().Prepend(feed).Select(element => element.NamespaceURI)));
        Assert.AreEqual(("1", "en", "2"), (feed.GetAttributeNS("urn:p", "k"), feed.GetAttributeNS(XmlUri, "lang"), feed.GetAttributeNS(null, "id")));
        Assert.AreEqual(
            """<title>a &lt; b</title><q:entry xmlns:q="urn:q" xmlns:s="urn:s" s:k="3"><q:link/><![CDATA[c]]><!--m--></q:entry><copied xmlns=""/>""",
            feed.InnerXml);
        Assert.IsFalse(feed.HasAttribute("absent"));
    }

    [TestMethod]
    public void OneBuilderTakesTheScopeOfEachParent()
    {
        ElementBuilder item = new ElementBuilder("p:item").Text("t");
        Assert.AreEqual("urn:1", item.AppendTo(Root("<r xmlns:p='urn:1'/>")).NamespaceURI);
        Assert.AreEqual("urn:2", item.AppendTo(Root("<r xmlns:p='urn:2'/>")).NamespaceURI);
        AssertName(item.Build(DOMParser.Parse("<r/>", new ParseOptions { NamespaceAware = false })), "p:item", null, null, null);
    }

    [TestMethod]
    public void AFaultDeepInsideLeavesTheParentUnchanged()
    {
        IElement root = Root("<r/>");
        Raises(DOMExceptionCode.Namespace, () => new ElementBuilder("a").Element("b", b => b.Element("p:c")).AppendTo(root));
        Raises(DOMExceptionCode.Namespace, () => new ElementBuilder("urn:1", "p:a").Namespace("p", "urn:2").AppendTo(root));
        Raises(DOMExceptionCode.InvalidCharacter, () => new ElementBuilder("a").Attribute("b c", "v").AppendTo(root));
        Assert.IsFalse(root.HasChildNodes());
    }
}
