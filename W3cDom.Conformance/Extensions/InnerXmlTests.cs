using static W3cDom.Conformance.Tree.Dom;

namespace W3cDom.Conformance.Extensions;

[TestClass]
public class InnerXmlTests
{
    private const string Dtd = "<!DOCTYPE r [<!ENTITY e 'x<p:i/>'><!ENTITY t 'v'><!ENTITY far SYSTEM 'far.xml'><!ATTLIST a d CDATA 'yes' id ID #IMPLIED>]>";

    [TestMethod]
    [DataRow("")]
    [DataRow(" ")]
    [DataRow("t")]
    [DataRow("\uFEFFé𝄞 &lt;&amp;]]&gt;&#xD;\n")]
    [DataRow("\n  <a/>\n  <p:b p:k=\"&t;\">t</p:b>\n")]
    [DataRow("<!--c--><?p d?><![CDATA[<]]>t<b/>u")]
    [DataRow("<a xmlns=\"\"><b xmlns:p=\"urn:other\"><p:c/></b></a><p:c/>")]
    [DataRow("&e;&far;t&t;")]
    public void WhatIsSetIsWhatTheDocumentWouldHaveHeldAndComesBackTheSame(string xml)
    {
        IElement parsed = Root($"{Dtd}<r xmlns='urn:d' xmlns:p='urn:p'>{xml}</r>");
        IElement set = Root($"{Dtd}<r xmlns='urn:d' xmlns:p='urn:p'>old</r>");
        set.InnerXml = xml;
        Assert.AreEqual((xml, xml), (parsed.InnerXml, set.InnerXml));
        CollectionAssert.AreEqual(Facts(parsed), Facts(set));
    }

    [TestMethod]
    public void TheDtdGivesEntitiesDefaultsAndIds()
    {
        IDocument document = DOMParser.Parse($"{Dtd}<r/>");
        document.DocumentElement.InnerXml = "<a id=' one '>&t;!</a>";
        IElement added = document.GetElementById("one");
        Assert.AreEqual(("a('v!')", "yes", false), (Outline(added), added.GetAttribute("d"), added.GetAttributeNode("d").Specified));
    }

    [TestMethod]
    public void AnElementsOwnNameIsInScopeWithoutADeclaration()
    {
        IElement inner = NewDocument().DocumentElement.Add("outer", "urn:d").Add("p:inner", "urn:p");
        inner.InnerXml = "<a/><p:b/>";
        inner.Add("none");
        Assert.AreEqual(("urn:d", "urn:p"), (inner.Children[0].NamespaceURI, inner.Children[1].NamespaceURI));
        Assert.AreEqual("<a/><p:b/><none xmlns=\"\"/>", inner.InnerXml);
        Assert.AreEqual("<p:b xmlns:p=\"urn:p\"/>", inner.Children[1].OuterXml);
    }

    [TestMethod]
    public void TheDocumentsVersionAndNamespaceAwarenessApply()
    {
        IElement newer = Root("<?xml version='1.1'?><r/>");
        newer.InnerXml = "&#1;\u0085";
        Assert.AreEqual(("\u0001\n", "&#x1;\n"), (newer.FirstChild.NodeValue, newer.InnerXml));
        IElement level1 = DOMParser.Parse("<r xmlns='urn:d'/>", new ParseOptions { NamespaceAware = false }).DocumentElement;
        level1.InnerXml = "<q:a:b/>";
        AssertName(level1.FirstChild, "q:a:b", null, null, null);
        Assert.AreEqual("<q:a:b/>", level1.InnerXml);
    }

    [TestMethod]
    [DataRow("<a>", 1, 4)]
    [DataRow("t\n</r><r>", 2, 1)]
    [DataRow("<a/>\n <q:b/>", 2, 2)]
    [DataRow("ab&nope;", 1, 3)]
    [DataRow("a&#1;", 1, 2)]
    [DataRow("a\0", 1, 2)]
    [DataRow("<!DOCTYPE a><a/>", 1, 1)]
    [DataRow("<?xml version='1.0'?><a/>", 1, 1)]
    public void AFaultIsPlacedInTheGivenTextAndChangesNothing(string xml, int line, int column)
    {
        IElement root = Root("\n\n<r>old</r>");
        XmlParseException fault = Assert.ThrowsExactly<XmlParseException>(() => root.InnerXml = xml);
        Assert.AreEqual((line, column, "old"), ((int)fault.Line, (int)fault.Column, root.InnerXml), fault.Message);
    }

    [TestMethod]
    public void ADeclarationAtTheStartIsNotToldToMoveThere() =>
        Assert.Contains("content of an element", Assert.ThrowsExactly<XmlParseException>(() => Root("<r/>").InnerXml = "<?xml version='1.0'?><a/>").Message);

    [TestMethod]
    public void TextLongerThanTheParsersBuffersIsSetWhole()
    {
        string xml = string.Concat(Enumerable.Range(0, 30_000).Select(i => $"é{i}<a k=\"𝄞\">&amp;</a>")) + new string('t', 300_000);
        IElement root = NewDocument().DocumentElement;
        root.InnerXml = xml;
        Assert.AreEqual((60_001, xml), (root.ChildNodes.Length, root.InnerXml));
    }

    [TestMethod]
    public void EntityContentCannotBeSet() =>
        Raises(DOMExceptionCode.NoModificationAllowed, () => Root($"{Dtd}<r xmlns:p='urn:p'>&e;</r>").DescendantElements().Single().InnerXml = "t");

    private static List<string> Facts(IElement root) =>
        [.. root.Descendants().SelectMany(node => (node.Attributes ?? Enumerable.Empty<INode>()).Prepend(node)).Select(node => $"{node.NodeName} {node.NamespaceURI} {node.NodeValue} {node.IsReadOnly}")];
}
