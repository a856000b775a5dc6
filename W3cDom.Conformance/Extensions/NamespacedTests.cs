using static W3cDom.Conformance.Tree.Dom;

namespace W3cDom.Conformance.Extensions;

[TestClass]
public class NamespacedTests
{
    private const string Xml = "<r xmlns='urn:d' xmlns:p='urn:a' xmlns:q='urn:b'><s xmlns:p='urn:c'><k xmlns=''/></s></r>";

    [TestMethod]
    public void AnElementsOwnDeclarationsAreFoundBothWays()
    {
        IElement r = Root(Xml);
        Assert.AreEqual((true, "urn:a"), (r.ContainsMapping("p"), r.GetNamespace("p")));
        Assert.AreEqual((true, "p"), (r.ContainsMappedNamespace("urn:a"), r.GetPrefix("urn:a")));
    }

    [TestMethod]
    public void TheDefaultNamespaceHasTheEmptyPrefix()
    {
        IElement r = Root(Xml);
        Assert.AreEqual(("urn:d", "urn:d"), (r.GetNamespace(null), r.GetNamespace(string.Empty)));
        Assert.AreEqual((string.Empty, string.Empty), (r.GetPrefix("urn:d"), r.Find("s").ResolvePrefix("urn:d")));
    }

    [TestMethod]
    public void OnlyResolvingLooksAtAncestors()
    {
        IElement s = Root(Xml).Find("s");
        Assert.AreEqual((false, null, "urn:b"), (s.ContainsMapping("q"), s.GetNamespace("q"), s.ResolveNamespace("q")));
        Assert.AreEqual((false, null, "q"), (s.ContainsMappedNamespace("urn:b"), s.GetPrefix("urn:b"), s.ResolvePrefix("urn:b")));
        Assert.IsNull(s.ResolveNamespace("z") ?? s.ResolvePrefix("urn:z"));
    }

    [TestMethod]
    public void ANearerDeclarationHidesAFartherOne()
    {
        IElement k = Root(Xml).Find("k");
        Assert.AreEqual("urn:c", k.ResolveNamespace("p"));
        Assert.IsNull(k.ResolvePrefix("urn:a") ?? k.ResolveNamespace(null) ?? k.ResolvePrefix("urn:d"));
    }

    [TestMethod]
    public void AHiddenPrefixGivesWayToAnotherForTheSameNamespace() =>
        Assert.AreEqual("q", Root("<r xmlns:p='urn:a' xmlns:q='urn:a'><k xmlns:p='urn:b'/></r>").Find("k").ResolvePrefix("urn:a"));

    [TestMethod]
    public void TheXmlPrefixNeedsNoDeclaration()
    {
        IElement r = Root("<r/>");
        Assert.AreEqual((XmlUri, "xml"), (r.ResolveNamespace("xml"), r.ResolvePrefix(XmlUri)));
    }

    [TestMethod]
    public void DeclarationsFollowEdits()
    {
        IElement r = Root(Xml);
        r.SetAttribute("xmlns:one", "urn:1");
        r.SetAttributeNS(XmlnsUri, "xmlns:two", "urn:2");
        r.Find("s").RemoveAttribute("xmlns:p");
        Assert.AreSequenceEqual(["urn:1", "urn:2", "urn:a"], new[] { "one", "two", "p" }.Select(prefix => r.Find("k").ResolveNamespace(prefix)));
    }
}
