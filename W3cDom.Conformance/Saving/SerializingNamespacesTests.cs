using W3cDom.Interop;
using W3cDom.Level3;

namespace W3cDom.Conformance.Saving;

[TestClass]
public class SerializingNamespacesTests
{
    private const string Xmlns = "http://www.w3.org/2000/xmlns/";

    [TestMethod]
    public void ASiblingsDeclarationIsOutOfScope()
    {
        IElement r = Root("<p:r xmlns:p='urn:a'><s xmlns='urn:a'/></p:r>");
        Add(r, "urn:a", "k");
        Add(r, "urn:b", "q:x");
        Add(r, "urn:b", "q:y");
        Assert.AreEqual("""<p:r xmlns:p="urn:a"><s xmlns="urn:a"/><k xmlns="urn:a"/><q:x xmlns:q="urn:b"/><q:y xmlns:q="urn:b"/></p:r>""", r.ToString());
    }

    [TestMethod]
    public void ASubtreeDeclaresWhatItInheritsAndTheTreeIsUntouched()
    {
        INode k = Root("<r xmlns='urn:a' xmlns:p='urn:b'><k p:v='1' xml:lang='fi'><p:m/></k></r>").FirstChild;
        Assert.AreEqual("""<k xmlns="urn:a" xmlns:p="urn:b" p:v="1" xml:lang="fi"><p:m/></k>""", DOMSerializer.ToXml(k));
        Assert.AreEqual(2, k.Attributes.Length);
    }

    [TestMethod]
    public void ASubtreeDeclaresTheInheritedPrefixOfALevel1Name()
    {
        IElement r = Root("<r xmlns:p='urn:a'><k/></r>");
        ((IElement)r.FirstChild).SetAttribute("p:v", "1");
        Assert.AreEqual("""<k xmlns:p="urn:a" p:v="1"/>""", r.FirstChild.ToString());
    }

    [TestMethod]
    [DataRow(true, false)]
    [DataRow(false, true)]
    [DataRow(true, true)]
    public void ADeclarationMadeByHandIsWrittenOnce(bool level1, bool level2)
    {
        IElement k = Add(Root("<r/>"), "urn:a", "k");
        if (level1)
        {
            k.SetAttribute("xmlns", "urn:a");
        }

        if (level2)
        {
            k.SetAttributeNS(Xmlns, "xmlns", "urn:a");
        }

        Assert.AreEqual("""<r><k xmlns="urn:a"/></r>""", k.ParentNode.ToString());
    }

    [TestMethod]
    public void NoNamespaceIsDeclaredButALevel1NameStandsAsItIs()
    {
        IElement r = Root("<r xmlns='urn:a'/>");
        Add(r, null, "k");
        r.AppendChild(r.OwnerDocument.CreateElement("m"));
        Assert.AreEqual("""<r xmlns="urn:a"><k xmlns=""/><m/></r>""", r.ToString());
    }

    [TestMethod]
    public void ADeclarationGivesWayToTheElementsOwnName()
    {
        IElement r = Root("<p:r xmlns:p='urn:a'/>");
        r.SetAttributeNS(Xmlns, "xmlns:p", "urn:b");
        Assert.AreEqual("""<p:r xmlns:p="urn:a"/>""", r.ToString());
    }

    [TestMethod]
    public void AnAttributeGetsAnotherPrefixWhenItsOwnIsTaken()
    {
        IElement r = Root("<r xmlns:p='urn:a' xmlns:q='urn:c'><k/></r>");
        var k = (IElement)r.FirstChild;
        k.SetAttributeNS("urn:b", "p:x", "1");
        k.SetAttributeNS("urn:a", "p:y", "2");
        k.SetAttributeNS("urn:c", "z", "3");
        Assert.AreEqual("""<r xmlns:p="urn:a" xmlns:q="urn:c"><k xmlns:ns1="urn:b" ns1:x="1" p:y="2" q:z="3"/></r>""", r.ToString());
    }

    [TestMethod]
    public void AnImportedElementKeepsItsNamespacesAndTakesTheNewDefaults()
    {
        INode k = Root("<!DOCTYPE s [<!ATTLIST k old CDATA 'o'>]><s xmlns:p='urn:a'><k p:v='1'/></s>").FirstChild;
        IDocument document = DOMParser.Parse("<!DOCTYPE r [<!ATTLIST k new CDATA 'n'>]><r xmlns:p='urn:b'/>");
        document.DocumentElement.AppendChild(document.ImportNode(k, deep: true));
        Assert.AreEqual("""<!DOCTYPE r [<!ATTLIST k new CDATA 'n'>]><r xmlns:p="urn:b"><k xmlns:p="urn:a" p:v="1"/></r>""", document.ToString());
    }

    [TestMethod]
    public void ADefaultedDeclarationIsWrittenOnlyWithoutItsDoctype()
    {
        const string xml = "<!DOCTYPE r [<!ATTLIST r xmlns CDATA 'urn:a' xmlns:p CDATA 'urn:b' p:v CDATA '1'>]><r><p:k/></r>";
        IDocument document = DOMParser.Parse(xml);
        Assert.AreEqual(xml, document.ToString());
        Assert.AreEqual("""<r xmlns="urn:a" xmlns:p="urn:b" p:v="1"><p:k/></r>""", document.DocumentElement.ToString());
        Assert.AreEqual(xml, document.ToString());
    }

    [TestMethod]
    public void ADefaultThatWouldRebindAPrefixIsOverridden()
    {
        IDocument document = DOMParser.Parse("<!DOCTYPE r [<!ATTLIST p:k xmlns:p CDATA 'urn:dtd'>]><r xmlns:p='urn:a'/>");
        Add(document.DocumentElement, "urn:a", "p:k");
        Assert.AreEqual("urn:a", Root(document.ToString()).FirstChild.NamespaceURI);
    }

    [TestMethod]
    public void ALevel1NameWithAnUndeclaredPrefixIsRefused()
    {
        IElement r = Root("<r/>");
        INode k = r.AppendChild(r.OwnerDocument.CreateElement("p:k"));
        Assert.AreSame(k, Assert.ThrowsExactly<XmlWriteException>(() => r.ToString()).Node);
    }

    [TestMethod]
    public void ADocumentReadWithoutNamespacesIsWrittenWithoutThem()
    {
        const string xml = """<?a:b?><p:r a:b:c="1" xmlns:q=""><: xmlns:x="u" xmlns:y="u" x:v="1" y:v="2"/></p:r>""";
        Assert.AreEqual(xml, DOMParser.Parse(xml, new() { NamespaceAware = false }).ToString());
    }

    private static IElement Root(string xml) => DOMParser.Parse(xml).DocumentElement;

    private static IElement Add(IElement parent, string uri, string name) => (IElement)parent.AppendChild(parent.OwnerDocument.CreateElementNS(uri, name));

    [TestMethod]
    public void CreateElementKeepsAHandSetDeclarationAsJavaScriptDoes()
    {
        IDocument document = DOMParser.Parse("<r/>");
        IElement paragraph = document.CreateElement("w:p");
        paragraph.SetAttribute("xmlns:w", "urn:w");
        IElement run = (IElement)paragraph.AppendChild(document.CreateElement("run"));
        run.SetAttribute("xmlns", "urn:a");
        Assert.AreEqual("""<w:p xmlns:w="urn:w"><run xmlns="urn:a"/></w:p>""", paragraph.ToString());
    }

    [TestMethod]
    [DataRow("a")]
    [DataRow("p:a")]
    public void TheWriterTheBridgeAndNormalizeDocumentGiveManyAttributesTheirPrefixes(string name)
    {
        const int Count = 10_000;
        IDocument document = DOMImplementation.CreateDocument(null, "r", null);
        for (int i = 0; i < Count; i++)
        {
            document.DocumentElement.SetAttributeNS($"urn:{i}", name, "1");
        }

        IEnumerable<string> Names(IDocument of) => of.DocumentElement.Attributes.Where(node => node.LocalName == "a").Select(node => node.NodeName);
        string[] written = [.. Names(DOMParser.Parse(document.ToString()))];
        Assert.HasCount(Count, written.Distinct());
        CollectionAssert.AreEqual(written, Names(DOMParser.Parse(System.Xml.Linq.XDocument.Load(document.CreateReader()).ToString())).ToArray());
        document.NormalizeDocument();
        CollectionAssert.AreEqual(written, Names(document).Select(text => text.ToLowerInvariant()).ToArray());
    }
}
