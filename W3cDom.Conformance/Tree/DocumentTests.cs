using static W3cDom.Conformance.Tree.Dom;

namespace W3cDom.Conformance.Tree;

[TestClass]
public class DocumentTests
{
    [TestMethod]
    [DataRow("XML", "2.0", true)]
    [DataRow("xml", "1.0", true)]
    [DataRow("Core", "2.0", true)]
    [DataRow("CORE", null, true)]
    [DataRow("XML", "", true)]
    [DataRow("+Core", "3.0", true)]
    [DataRow("XMLVersion", "1.1", true)]
    [DataRow("Traversal", "2.0", true)]
    [DataRow("Traversal", "3.0", false)]
    [DataRow("Range", "2.0", true)]
    [DataRow("Events", "2.0", true)]
    [DataRow("Events", "3.0", false)]
    [DataRow("MutationEvents", null, true)]
    [DataRow("UIEvents", "2.0", false)]
    [DataRow("+", null, false)]
    [DataRow("XML", "9.0", false)]
    [DataRow("HTML", null, false)]
    public void FeaturesAreKnownByNameAndVersion(string feature, string version, bool expected)
    {
        IDocument doc = NewDocument();
        Assert.AreEqual(expected, DOMImplementation.HasFeature(feature, version));
        Assert.AreEqual(expected, doc.Implementation.HasFeature(feature, version));
        Assert.AreEqual(expected, doc.DocumentElement.IsSupported(feature, version));
    }

    [TestMethod]
    public void ANewDocumentTakesItsDoctype()
    {
        IDocumentType doctype = DOMImplementation.Instance.CreateDocumentType("p:r", "-//Tea//EN", "tea.dtd");
        Assert.IsNull(doctype.OwnerDocument);
        IDocument doc = DOMImplementation.Instance.CreateDocument("urn:a", "p:r", doctype);
        Assert.AreSequenceEqual([doctype, doc.DocumentElement], doc.ChildNodes);
        Assert.AreEqual((doc, doctype), (doctype.OwnerDocument, doc.Doctype));
        Assert.AreEqual(("p:r", "-//Tea//EN", "tea.dtd", null), (doctype.Name, doctype.PublicId, doctype.SystemId, doctype.InternalSubset));
        Assert.IsEmpty(doctype.Entities.Concat(doctype.Notations));
        AssertName(doc.DocumentElement, "p:r", "urn:a", "p", "r");
        Raises(DOMExceptionCode.WrongDocument, () => DOMImplementation.CreateDocument(null, "r", doctype));
    }

    [TestMethod]
    public void AFailedCreationLeavesTheDoctypeFree()
    {
        IDocumentType doctype = DOMImplementation.CreateDocumentType("r", null, null);
        Raises(DOMExceptionCode.InvalidCharacter, () => DOMImplementation.CreateDocument(null, "1", doctype));
        Assert.IsNull(doctype.OwnerDocument);
        Raises(DOMExceptionCode.Namespace, () => DOMImplementation.CreateDocumentType("a:b:c", null, null));
    }

    [TestMethod]
    public void ADocumentCanStartEmpty()
    {
        Assert.IsFalse(DOMImplementation.CreateDocument(null, null, null).HasChildNodes());
        Raises(DOMExceptionCode.Namespace, () => DOMImplementation.CreateDocument("urn:a", null, null));
    }

    [TestMethod]
    public void TheInternalSubsetIsKeptAsWrittenOrIsNull()
    {
        const string Subset = "\n <!ENTITY  e \"x\" > <!-- why -->\n";
        Assert.AreEqual(Subset, Parse($"<!DOCTYPE r [{Subset}]><r/>").Doctype.InternalSubset);
        Assert.IsNull(Parse("<!DOCTYPE r SYSTEM 'r.dtd'><r/>").Doctype.InternalSubset);
        Assert.IsNull(Parse("<r/>").Doctype);
    }

    [TestMethod]
    public void OnlyDeclaredIdsAndXmlIdAreFound()
    {
        IDocument doc = Parse("<!DOCTYPE r [<!ATTLIST a key ID #IMPLIED>]><r id='plain'><a key=' one '/><b key='two' xml:id=' three '/></r>");
        Assert.AreEqual("a b", Names([doc.GetElementById("one"), doc.GetElementById("three")]));
        Assert.IsNull(doc.GetElementById("plain") ?? doc.GetElementById("two") ?? doc.GetElementById(string.Empty));
    }

    [TestMethod]
    public void IdsFollowEditsAndTheFirstInDocumentOrderWins()
    {
        IElement r = Root("<r><a xml:id='i'/><b xml:id='i'/></r>");
        (IDocument doc, IElement a, IElement b) = (r.OwnerDocument, r.Find("a"), r.Find("b"));
        Assert.AreSame(a, doc.GetElementById("i"));
        r.AppendChild(a);
        Assert.AreSame(b, doc.GetElementById("i"));
        b.GetAttributeNode("xml:id").FirstChild.NodeValue = "j";
        Assert.AreEqual((a, b), (doc.GetElementById("i"), doc.GetElementById("j")));
        r.RemoveChild(a);
        b.RemoveAttribute("xml:id");
        Assert.IsNull(doc.GetElementById("i") ?? doc.GetElementById("j"));
    }

    [TestMethod]
    public void AnExceptionsMessageStartsWithTheIdlNameOfItsCode()
    {
        foreach (DOMExceptionCode code in Enum.GetValues<DOMExceptionCode>())
        {
            var fault = new DOMException(code, "why");
            Assert.MatchesRegex("^[A-Z_]+_ERR: why$", fault.Message);
            Assert.StartsWith(code.ToString().ToUpperInvariant() + "ERR", fault.Message.Replace("_", string.Empty));
        }
    }

    [TestMethod]
    public void TheRootIsKnownAmongVeryManyComments()
    {
        IDocument document = DOMParser.Parse("<r/>");
        INode root = document.FirstChild;
        for (int i = 0; i < 200_000; i++)
        {
            document.InsertBefore(document.CreateComment("c"), document.DocumentElement);
        }

        Assert.AreSame(root, document.LastChild);
        Assert.AreEqual("r", ((IDocument)document.CloneNode(true)).DocumentElement.TagName);
        document.ReplaceChild(document.CreateElement("s"), root);
        Assert.AreEqual("s", document.DocumentElement.TagName);
        document.RemoveChild(document.LastChild);
        Assert.IsNull(document.DocumentElement);
    }
}
