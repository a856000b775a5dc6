using static W3cDom.Conformance.Tree.Dom;

namespace W3cDom.Conformance.Tree;

[TestClass]
public class NameTests
{
    [TestMethod]
    public void Level1NodesHaveOnlyAName()
    {
        IDocument doc = NewDocument();
        AssertName(doc.CreateElement("p:a"), "p:a", null, null, null);
        AssertName(doc.CreateAttribute("p:a:b"), "p:a:b", null, null, null);
    }

    [TestMethod]
    public void Level2NodesHaveAllParts()
    {
        IDocument doc = NewDocument();
        AssertName(doc.CreateElementNS("urn:a", "p:a"), "p:a", "urn:a", "p", "a");
        AssertName(doc.CreateElementNS(string.Empty, "茶"), "茶", null, null, "茶");
        AssertName(doc.CreateAttributeNS(XmlnsUri, "xmlns"), "xmlns", XmlnsUri, null, "xmlns");
        AssertName(doc.CreateAttributeNS(XmlUri, "xml:lang"), "xml:lang", XmlUri, "xml", "lang");
    }

    [TestMethod]
    public void AMovedElementKeepsItsNamespace()
    {
        IElement r = Root("<r xmlns:p='urn:a'><p:k/><s xmlns:p='urn:b'/></r>");
        AssertName(r.Find("s").AppendChild(r.FirstChild), "p:k", "urn:a", "p", "k");
    }

    [TestMethod]
    [DataRow("")]
    [DataRow("1st")]
    [DataRow("a b")]
    [DataRow("a<")]
    [DataRow("a×")]
    public void ANameThatIsNoXmlNameIsRefusedEverywhere(string name)
    {
        IDocument doc = NewDocument();
        Raises(DOMExceptionCode.InvalidCharacter, () => doc.CreateElement(name));
        Raises(DOMExceptionCode.InvalidCharacter, () => doc.CreateAttribute(name));
        Raises(DOMExceptionCode.InvalidCharacter, () => doc.CreateEntityReference(name));
        Raises(DOMExceptionCode.InvalidCharacter, () => doc.CreateProcessingInstruction(name, "d"));
        Raises(DOMExceptionCode.InvalidCharacter, () => doc.CreateElementNS("urn:a", name));
        Raises(DOMExceptionCode.InvalidCharacter, () => doc.CreateAttributeNS("urn:a", name));
        Raises(DOMExceptionCode.InvalidCharacter, () => doc.DocumentElement.SetAttribute(name, "v"));
        Raises(DOMExceptionCode.InvalidCharacter, () => doc.DocumentElement.SetAttributeNS("urn:a", name, "v"));
        Raises(DOMExceptionCode.InvalidCharacter, () => DOMImplementation.CreateDocumentType(name, null, null));
    }

    [TestMethod]
    [DataRow("urn:a", ":a")]
    [DataRow("urn:a", "a:")]
    [DataRow("urn:a", "a:b:c")]
    [DataRow("urn:a", "a:1")]
    [DataRow(null, "p:a")]
    [DataRow("", "p:a")]
    [DataRow("urn:a", "xml:a")]
    public void ANameThatBreaksANamespaceRuleIsRefusedEverywhere(string uri, string name)
    {
        IDocument doc = NewDocument();
        Raises(DOMExceptionCode.Namespace, () => doc.CreateElementNS(uri, name));
        Raises(DOMExceptionCode.Namespace, () => doc.CreateAttributeNS(uri, name));
        Raises(DOMExceptionCode.Namespace, () => doc.DocumentElement.SetAttributeNS(uri, name, "v"));
        Raises(DOMExceptionCode.Namespace, () => DOMImplementation.CreateDocument(uri, name, null));
    }

    [TestMethod]
    [DataRow(null, "xmlns")]
    [DataRow("urn:a", "xmlns")]
    [DataRow("urn:a", "xmlns:p")]
    public void ADeclarationMustBeInTheXmlnsNamespace(string uri, string name) =>
        Raises(DOMExceptionCode.Namespace, () => NewDocument().CreateAttributeNS(uri, name));

    [TestMethod]
    public void SettingThePrefixRenamesOneNode()
    {
        IElement r = Root("<p:r xmlns:p='urn:a' p:v='1'><p:r/></p:r>");
        IAttr v = r.GetAttributeNode("p:v");
        v.Prefix = "q";
        r.Prefix = null;
        AssertName(r, "r", "urn:a", null, "r");
        Assert.AreEqual(("r", "p:r"), (r.TagName, r.FirstChild.NodeName));
        Assert.AreEqual((v, null), (r.GetAttributeNode("q:v"), r.GetAttributeNode("p:v")));
    }

    [TestMethod]
    public void ABadPrefixIsRefused()
    {
        IElement r = Root("<r xmlns='urn:a' xmlns:p='urn:a' p:v='1' w='2'/>");
        Raises(DOMExceptionCode.InvalidCharacter, () => r.Prefix = "a b");
        Raises(DOMExceptionCode.Namespace, () => r.Prefix = "a:b");
        Raises(DOMExceptionCode.Namespace, () => r.Prefix = "xml");
        Raises(DOMExceptionCode.Namespace, () => r.GetAttributeNode("p:v").Prefix = "xmlns");
        Raises(DOMExceptionCode.Namespace, () => r.GetAttributeNode("w").Prefix = "p");
        Raises(DOMExceptionCode.Namespace, () => r.GetAttributeNode("xmlns").Prefix = "p");
        Assert.AreEqual("r xmlns xmlns:p p:v w", Names([r, .. r.Attributes]));
    }
}
