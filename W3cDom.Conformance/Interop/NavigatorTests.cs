using System.Xml;
using System.Xml.XPath;
using W3cDom.Conformance.Tree;
using W3cDom.Interop;

namespace W3cDom.Conformance.Interop;

[TestClass]
public class NavigatorTests
{
    [TestMethod]
    public void SelectionsAreOurOwnNodesAndAreNotLive()
    {
        IElement root = Dom.Root("<r><a k='v'/><a/></r>");
        INodeList found = root.SelectNodes("a | a/@k");
        CollectionAssert.AreEqual(new[] { root.FirstChild, root.Find("a").GetAttributeNode("k"), root.LastChild }, found.ToArray());
        root.RemoveChild(root.LastChild);
        Assert.AreEqual(3, found.Length);
        Assert.IsNull(found.Item(3));
        Assert.IsNull(root.SelectSingleNode("b"));
    }

    [TestMethod]
    public void AReverseAxisGivesDocumentOrder()
    {
        IElement c = Dom.Root("<a><x/><y/><b><c/></b></a>").Find("c");
        Assert.AreEqual("a b", Dom.Names(c.SelectNodes("ancestor::*")));
        Assert.AreEqual("x", c.SelectSingleNode("../preceding-sibling::*").NodeName);
    }

    [TestMethod]
    public void AdjacentTextsAreOneNodeAndEmptyOnesAreNone()
    {
        IElement root = Dom.Root("<r>a<![CDATA[b]]><x/><y/></r>");
        IDocument document = root.OwnerDocument;
        INode first = root.FirstChild;
        INode leading = root.InsertBefore(document.CreateTextNode(string.Empty), first);
        INode alone = root.InsertBefore(document.CreateCDATASection(string.Empty), root.LastChild);
        Assert.AreEqual("#text x y", Dom.Names(root.SelectNodes("node()")));
        Assert.AreEqual("x", root.LastChild.EvaluateString("name(preceding-sibling::node()[1])"));
        foreach (INode part in new[] { leading, first, first.NextSibling })
        {
            Assert.AreEqual(("ab", first), (part.CreateNavigator().Value, part.SelectSingleNode(".")));
        }

        XPathNavigator back = root.LastChild.CreateNavigator();
        Assert.IsTrue(back.MoveToPrevious() && back.MoveToPrevious());
        Assert.IsFalse(back.MoveToPrevious());
        Assert.AreSame(first, back.UnderlyingObject);
        Dom.Raises(DOMExceptionCode.NotSupported, () => alone.CreateNavigator());
    }

    [TestMethod]
    public void TheDoctypeAndReferencesAreNoPlaceToStart()
    {
        IDocument document = Dom.Parse("<!DOCTYPE r [<!ENTITY e '<b/>'>]><r>&e;</r>");
        Dom.Raises(DOMExceptionCode.NotSupported, () => document.Doctype.CreateNavigator());
        Dom.Raises(DOMExceptionCode.NotSupported, () => document.DocumentElement.FirstChild.CreateNavigator());
        Assert.AreSame(document.DocumentElement, document.DocumentElement.Find("b").SelectSingleNode(".."));
    }

    [TestMethod]
    public void DeclarationsAreNamespaceNodes()
    {
        IElement root = Dom.Root("<r xmlns='urn:d' xmlns:p='urn:p'><a xmlns=''/></r>");
        IAttr declaration = root.GetAttributeNode("xmlns:p");
        Assert.IsEmpty(root.SelectNodes("//@*"));
        Assert.AreEqual("xmlns:p xmlns:xml", Dom.Names(root.SelectNodes("a/namespace::*")));
        Assert.AreSame(declaration, root.SelectSingleNode("a/namespace::p"));
        Assert.AreEqual(XPathNodeType.Namespace, declaration.CreateNavigator().NodeType);
        Assert.IsTrue(root.SelectSingleNode("namespace::xml").IsReadOnly);
    }

    [TestMethod]
    public void CreatedNodesBringTheNamespacesThatTheyUse()
    {
        IElement root = Dom.Root("<r xmlns='urn:d'/>");
        IElement item = root.Add("p:item", "urn:p");
        item.SetAttributeNS("urn:q", "bare", "1");
        item.Add("none");
        Assert.AreEqual("urn:p", item.EvaluateString("*/namespace::p"));
        Assert.AreEqual("ns1:bare", item.EvaluateString("name(@ns1:bare)"));
        Assert.AreEqual(0, item.EvaluateNumber("count(none/namespace::*[name() = ''])"));
        Assert.AreEqual(1, item.Attributes.Length);
    }

    [TestMethod]
    public void ALevel1NameMeansWhatItWouldOnceSaved()
    {
        IElement root = Dom.Root("<r xmlns='urn:d' xmlns:p='urn:p'/>");
        var plain = (IElement)root.AppendChild(root.OwnerDocument.CreateElement("a"));
        plain.SetAttribute("p:k", "1");
        plain.SetAttribute("k", "2");
        plain.SetAttribute("xml:lang", "de");
        Assert.AreSame(plain, root.SelectSingleNode("d:a[@p:k = 1][@k = 2][lang('de')]", new Dictionary<string, string> { ["d"] = "urn:d" }));
    }

    [TestMethod]
    public void ADocumentParsedWithoutNamespacesHasNone()
    {
        IDocument document = DOMParser.Parse("<r xmlns='urn:d'><p:a xml:lang='fr'/></r>", new ParseOptions { NamespaceAware = false });
        Assert.AreEqual("xmlns p:a", Dom.Names(document.SelectNodes("/r/@* | /r/*[name() = 'p:a'][@xml:lang]")));
    }

    [TestMethod]
    public void IdFindsTheIdsOfTheDtd() =>
        Assert.AreEqual("a b", Dom.Names(Dom.Parse("<!DOCTYPE r [<!ATTLIST a k ID #IMPLIED>]><r><a k='x'/><b xml:id='y'/><c k='z'/></r>").SelectNodes("id('y z x')")));

    [TestMethod]
    public void ADetachedTreeIsItsOwnRoot()
    {
        IElement root = Dom.Root("<r><a><b xml:id='in'/></a><c xml:id='out'/></r>");
        INode detached = root.RemoveChild(root.FirstChild);
        Assert.AreSame(detached, detached.FirstChild.SelectSingleNode("/"));
        Assert.AreEqual("b", Dom.Names(detached.SelectNodes("id('in out')")));
        Assert.AreEqual(XmlNodeOrder.Unknown, detached.CreateNavigator().ComparePosition(root.CreateNavigator()));

        IDocumentFragment fragment = root.OwnerDocument.CreateDocumentFragment();
        fragment.AppendChild(detached);
        Assert.AreEqual("b", Dom.Names(fragment.SelectNodes("/a/b")));
    }

    [TestMethod]
    public void NamesAreAtomized()
    {
        IElement root = Dom.Root("<p:r xmlns:p='urn:p'/>");
        XPathNavigator navigator = root.CreateNavigator();
        string[] atoms = [.. "p:r p r urn:p".Split(' ').Select(navigator.NameTable.Add)];
        Assert.IsTrue(atoms.SequenceEqual([navigator.Name, navigator.Prefix, navigator.LocalName, navigator.NamespaceURI], ReferenceEqualityComparer.Instance));
    }

    [TestMethod]
    public void GivenPrefixesWinOverThoseOfTheContext()
    {
        IDocument document = Dom.Parse("<r xmlns:p='urn:1' xmlns:q='urn:2'><p:a/><q:a/></r>");
        Assert.AreEqual("p:a", Dom.Names(document.SelectNodes("//p:a")));
        Assert.AreEqual("q:a", Dom.Names(document.SelectNodes("//p:a", new Dictionary<string, string> { ["p"] = "urn:2" })));
        Assert.ThrowsExactly<ArgumentException>(() => document.SelectNodes("a", new Dictionary<string, string> { [string.Empty] = "urn:2" }));
    }

    [TestMethod]
    public void AnExpressionGivesItsOwnTypeOrTheOneAskedFor()
    {
        IElement root = Dom.Root("<r><n>2</n><n>3</n></r>");
        Assert.AreEqual((5.0, "n", true), ((double)root.Evaluate("sum(n)"), (string)root.Evaluate("name(*)"), (bool)root.Evaluate("n = 3")));
        Assert.AreEqual(2, ((INodeList)root.Evaluate("n")).Length);
        Assert.AreEqual(("2", 2.0, false), (root.EvaluateString("n"), root.EvaluateNumber("n"), root.EvaluateBoolean("m")));
    }

    [TestMethod]
    [DataRow("x:a", "prefix \"x\" is not declared")]
    [DataRow("count(*)", "gives a number, not nodes")]
    [DataRow("a[", "\"a[\" is not an XPath 1.0 expression")]
    [DataRow("a[ends-with(., 'x')]", "no function ends-with()")]
    [DataRow("a[@k = $v]", "$v has no value")]
    public void ABadQuerySaysWhatIsWrong(string xpath, string expected) =>
        Assert.Contains(expected, Assert.ThrowsExactly<XPathException>(() => Dom.Root("<r/>").SelectNodes(xpath)).Message);

    [TestMethod]
    public void AUnionOverManySiblingsIsSorted()
    {
        IElement root = Dom.Root($"<r>{string.Concat(Enumerable.Repeat("<a/><b/>", 50_000))}</r>");
        Assert.IsTrue(root.SelectNodes("b | a").SequenceEqual(root.ChildNodes));

        XPathNavigator[] shuffled = [.. root.CreateNavigator().Select("*").Cast<XPathNavigator>()];
        new Random(1).Shuffle(shuffled);
        Array.Sort(shuffled, (x, y) => x.ComparePosition(y) switch { XmlNodeOrder.Before => -1, XmlNodeOrder.After => 1, _ => 0 });
        Assert.IsTrue(shuffled.Select(node => node.UnderlyingObject).SequenceEqual(root.ChildNodes));

        root.InsertBefore(root.ChildNodes.Item(900), root.ChildNodes.Item(100));
        Assert.AreEqual(XmlNodeOrder.Before, shuffled[900].ComparePosition(shuffled[500]));
    }

    [TestMethod]
    public void DepthIsNoLimit()
    {
        IElement inner = Samples.Nested(100_000);
        var prefixes = new Dictionary<string, string> { ["d"] = "urn:d" };
        Assert.AreEqual(100_000, inner.EvaluateNumber("count(/descendant::d:a | /*)", prefixes));
        Assert.AreEqual(99_999, inner.SelectNodes("ancestor::d:a", prefixes).Length);
        Assert.AreEqual(100_000, DOMParser.Load(inner.OwnerDocument.CreateReader()).GetElementsByTagNameNS("urn:d", "a").Length);
    }
}
