using static W3cDom.Conformance.Tree.Dom;

namespace W3cDom.Conformance.Extensions;

[TestClass]
public class InheritedAttributeTests
{
    [TestMethod]
    public void LanguageAndSpaceComeFromTheNearestAncestor()
    {
        IElement r = Root("<r xml:lang='fi' xml:space='preserve'><a v='1'>t</a><b xml:lang='sv' xml:space='default'><k/></b></r>");
        foreach (INode node in new[] { r, r.Find("a").FirstChild, r.Find("a").GetAttributeNode("v") })
        {
            Assert.AreEqual(("fi", "preserve"), (node.XmlLang, node.XmlSpace));
        }

        Assert.AreEqual(("sv", "default"), (r.Find("k").XmlLang, r.Find("k").XmlSpace));
    }

    [TestMethod]
    public void ANodeTakenOutOfTheTreeInheritsNothing()
    {
        IElement r = Root("<r xml:lang='fi' xml:space='preserve' xml:base='http://example.org/'><k/></r>");
        INode k = r.RemoveChild(r.FirstChild);
        Assert.IsNull(k.XmlLang ?? k.XmlSpace ?? k.XmlBase);
    }

    [TestMethod]
    public void DefaultsAndLevel1AttributesCount()
    {
        IElement r = Root("<!DOCTYPE r [<!ATTLIST r xml:space (preserve) #FIXED 'preserve'>]><r/>");
        r.SetAttribute("xml:lang", "ja");
        Assert.AreEqual(("ja", "preserve"), (r.XmlLang, r.XmlSpace));
    }

    [TestMethod]
    [DataRow("http://example.org/a/b.xml", "c/", "http://example.org/a/c/")]
    [DataRow("http://example.org/a/b/", "../c", "http://example.org/a/c")]
    [DataRow("http://example.org/a/", "/c", "http://example.org/c")]
    [DataRow("http://example.org/a/", "urn:other", "urn:other")]
    [DataRow("http://example.org/a/b", "", "http://example.org/a/b")]
    [DataRow("docs/", "tea/", "docs/tea/")]
    public void ABaseIsResolvedAgainstTheBaseAboveIt(string outer, string inner, string expected) =>
        Assert.AreEqual(expected, Root($"<r xml:base='{outer}'><s xml:base='{inner}'><k/></s></r>").Find("k").XmlBase);
}
