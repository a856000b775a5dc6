using static W3cDom.Conformance.Tree.Dom;

namespace W3cDom.Conformance.Extensions;

[TestClass]
public class ProcessingOptionsTests
{
    private const string WithEntity = "<!DOCTYPE r [<!ENTITY e 'tea'>]><r/>";

    [TestMethod]
    public void NoOptionIsOnUnlessAskedFor()
    {
        IDocument doc = Parse(WithEntity);
        doc.DocumentElement.SetAttribute("id", "i");
        doc.DocumentElement.AppendChild(doc.CreateTextNode("&e;"));
        Assert.AreEqual(ProcessingOptions.None, doc.ProcessingOptions);
        Assert.IsNull(doc.GetElementById("i"));
        Assert.IsFalse(doc.CreateElementNS("urn:a", "p:k").HasAttributes());
        Assert.AreEqual("r('&e;')", Outline(doc.DocumentElement));
    }

    [TestMethod]
    public void AssumeIdsMakesEveryIdAttributeAnId()
    {
        IDocument parsed = Parse("<r><k id='i'/></r>", ProcessingOptions.AssumeIds);
        Assert.AreEqual("k", parsed.GetElementById("i").TagName);
        IDocument created = DOMImplementation.CreateDocument(null, "r", null, ProcessingOptions.AssumeIds);
        created.DocumentElement.SetAttribute("id", "i");
        Assert.AreSame(created.DocumentElement, created.GetElementById("i"));
    }

    [TestMethod]
    public void AssumeIdsCanBeSwitchedOnAndOff()
    {
        IDocument doc = Parse("<r id='i'/>");
        Assert.IsNull(doc.GetElementById("i"));
        doc.ProcessingOptions = ProcessingOptions.AssumeIds;
        Assert.IsNotNull(doc.GetElementById("i"));
        Assert.IsNotNull(((IDocument)doc.CloneNode(true)).GetElementById("i"));
        doc.ProcessingOptions = ProcessingOptions.None;
        Assert.IsNull(doc.GetElementById("i"));
    }

    [TestMethod]
    public void AddNamespacesDeclaresWhatNewNodesUse()
    {
        IElement r = DOMImplementation.CreateDocument("urn:a", "p:r", null, ProcessingOptions.AddNamespaces).DocumentElement;
        r.SetAttributeNS("urn:b", "q:v", "1");
        r.SetAttributeNS("urn:a", "p:v", "2");
        r.SetAttributeNS(XmlUri, "xml:lang", "fi");
        Assert.AreEqual(("urn:a", "urn:b"), (r.GetAttributeNS(XmlnsUri, "p"), r.GetAttributeNS(XmlnsUri, "q")));
        Assert.HasCount(5, r.Attributes);
        Assert.AreEqual("urn:c", r.Add("k", "urn:c").GetNamespace(null));
    }

    [TestMethod]
    public void AddNamespacesNeverRebindsAPrefixInUse()
    {
        IElement r = Root("<p:r xmlns:p='urn:a'/>", ProcessingOptions.AddNamespaces);
        r.SetAttributeNS("urn:b", "p:v", "1");
        Assert.AreEqual("urn:a", r.GetNamespace("p"));
        Assert.AreEqual("1", Root(DOMSerializer.ToXml(r)).GetAttributeNS("urn:b", "v"));
    }

    [TestMethod]
    public void ParseEntitiesTurnsDeclaredReferencesInNewTextIntoNodes()
    {
        IElement r = Root(WithEntity, ProcessingOptions.ParseEntities);
        r.AppendChild(r.OwnerDocument.CreateTextNode("hot &e; & &unknown;"));
        Assert.AreEqual("r('hot ' &e('tea') ' & &unknown;')", Outline(r));
    }

    [TestMethod]
    public void ParseEntitiesReadsNewAttributeValues()
    {
        IElement r = Root(WithEntity, ProcessingOptions.ParseEntities);
        r.SetAttribute("v", "hot &e;");
        Assert.AreEqual(("hot tea", "v('hot ' &e('tea'))"), (r.GetAttribute("v"), Outline(r.GetAttributeNode("v"))));
    }

    [TestMethod]
    public void ParseEntitiesLeavesParsedTextAndCdataAlone()
    {
        IElement r = Root("<!DOCTYPE r [<!ENTITY e 'tea'>]><r v='&amp;e;'>&amp;e;</r>", ProcessingOptions.ParseEntities);
        r.AppendChild(r.OwnerDocument.CreateCDATASection("&e;"));
        var clone = (IElement)r.CloneNode(true);
        Assert.AreEqual(("r('&e;' [&e;])", "&e;"), (Outline(clone), clone.GetAttribute("v")));
    }

    [TestMethod]
    [DataRow(":0a")]
    [DataRow("p:0a")]
    [DataRow("p:\u0660")]
    public void UnderFourthEditionNamesABadLocalPartIsANamespaceError(string name)
    {
        IDocument document = DOMImplementation.CreateDocument(null, "r", null, ProcessingOptions.FourthEditionNames);
        Assert.AreEqual(DOMExceptionCode.Namespace, Assert.ThrowsExactly<DOMException>(() => document.CreateElementNS("urn:a", name)).Code);
        Assert.AreEqual(name, document.CreateElement(name).TagName);
    }
}
