using W3cDom.Conformance.Tree;
using W3cDom.Level3;
using static W3cDom.Conformance.Tree.Dom;

namespace W3cDom.Conformance.Level3;

[TestClass]
public sealed class NamingTests
{
    [TestMethod]
    public void ARenamedElementGetsTheDefaultsAndIdsOfItsNewName()
    {
        IDocument doc = Parse("<!DOCTYPE r [<!ATTLIST a old CDATA '1'><!ATTLIST p:b new CDATA '2' k ID #IMPLIED>]><r><a k='x'/></r>");
        INode a = doc.DocumentElement.FirstChild;
        Assert.IsNull(doc.GetElementById("x"));

        Assert.AreSame(a, doc.RenameNode(a, "urn:p", "p:b"));

        AssertName(a, "p:b", "urn:p", "p", "b");
        Assert.AreEqual(("k new", a), (Names(a.Attributes), doc.GetElementById("x")));
    }

    [TestMethod]
    public void LiveListsFollowRenaming()
    {
        IDocument doc = Parse($"<r>{string.Concat(Enumerable.Repeat("<i><i/></i>", 50))}</r>");
        (INodeList old, INodeList renamed, INodeList all) = (doc.GetElementsByTagName("i"), doc.GetElementsByTagName("j"), doc.GetElementsByTagName("*"));

        for (int done = 1; done <= 100; done++)
        {
            doc.RenameNode(old[old.Length / 2], null, "j");
            Assert.AreEqual((100 - done, done, 101), (old.Length, renamed.Length, all.Length));
            Assert.IsTrue(old.All(node => node.NodeName == "i"));
        }
    }

    [TestMethod]
    public void ARenamedAttributeReplacesItsNamesakeAndStaysAnId()
    {
        IElement r = Root("<!DOCTYPE r [<!ATTLIST r a CDATA 'default'>]><r a='1' b='2'/>");
        r.SetIdAttribute("a", true);

        r.OwnerDocument.RenameNode(r.GetAttributeNode("a"), null, "b");

        Assert.AreEqual(("a b", "default", "1", r), (Names(r.Attributes), r.GetAttribute("a"), r.GetAttribute("b"), r.OwnerDocument.GetElementById("1")));
    }

    [TestMethod]
    public void RenamingChecksTheNodeAndTheName()
    {
        IDocument doc = Parse("<!DOCTYPE r [<!ENTITY e '<a/>'>]><r>&e;</r>");

        Raises(DOMExceptionCode.NotSupported, () => doc.RenameNode(doc.Doctype, null, "x"));
        Raises(DOMExceptionCode.WrongDocument, () => NewDocument().RenameNode(doc.DocumentElement, null, "x"));
        Raises(DOMExceptionCode.Namespace, () => doc.RenameNode(doc.DocumentElement, null, "p:x"));
        Raises(DOMExceptionCode.Namespace, () => doc.RenameNode(doc.DocumentElement, "urn:p", "p:q:;"));
        Raises(DOMExceptionCode.NoModificationAllowed, () => doc.RenameNode(doc.DocumentElement.Find("a"), null, "x"));
    }

    [TestMethod]
    public void IdsSetByTheUserAreFoundInClonesAndCanBeTakenBack()
    {
        IElement r = Root("<r><a k='1'/><b k='1'/></r>");
        (IElement a, IElement b) = (r.Find("a"), r.Find("b"));
        a.SetIdAttributeNS(null, "k", true);
        b.SetIdAttributeNode(b.GetAttributeNode("k"), true);
        Assert.AreSame(a, r.OwnerDocument.GetElementById("1"));

        a.SetIdAttribute("k", false);

        Assert.AreSame(b, r.OwnerDocument.GetElementById("1"));
        Assert.AreEqual("b", ((IDocument)r.OwnerDocument.CloneNode(true)).GetElementById("1").TagName);
        Assert.IsTrue(b.GetAttributeNode("k").IsId);
        Assert.IsFalse(b.RemoveAttributeNode(b.GetAttributeNode("k")).IsId);
        Raises(DOMExceptionCode.NotFound, () => b.SetIdAttributeNode(a.GetAttributeNode("k"), true));
    }

    [TestMethod]
    public void LookUpsUseNamesAndDeclarationsButNotHiddenOnes()
    {
        IElement r = Root("<r xmlns='urn:d' xmlns:p='urn:outer' xmlns:q='urn:q'><p:a xmlns:p='urn:inner' k=''/></r>");
        IElement built = r.Find("p:a").Add("n:b", "urn:n");

        Assert.AreEqual(("urn:n", "urn:inner", "urn:d"), (built.LookupNamespaceURI("n"), built.LookupNamespaceURI("p"), built.LookupNamespaceURI(null)));
        Assert.AreEqual((null, null), (built.LookupNamespaceURI(string.Empty), built.LookupNamespaceURI("z")));
        Assert.AreEqual(("n", "q", null, null), (built.LookupPrefix("urn:n"), built.LookupPrefix("urn:q"), built.LookupPrefix("urn:outer"), built.LookupPrefix("urn:d")));
        Assert.AreEqual(("p", "p"), (r.OwnerDocument.LookupPrefix("urn:outer"), r.FirstChild.Attributes[1].LookupPrefix("urn:inner")));
        Assert.AreEqual((true, false, false), (built.IsDefaultNamespace("urn:d"), built.IsDefaultNamespace(null), r.OwnerDocument.CreateComment("c").IsDefaultNamespace("urn:d")));
    }

    [TestMethod]
    public void FourthEditionNamesApplyOnlyWhenAskedForAndOnlyToXml10()
    {
        const string Name = "a\u088E";
        IDocument doc = NewDocument();
        Assert.AreEqual(Name, doc.CreateElement(Name).TagName);

        doc.ProcessingOptions = ProcessingOptions.FourthEditionNames;
        Assert.Contains("U+088E", Raises(DOMExceptionCode.InvalidCharacter, () => doc.CreateElement(Name)).Message);
        Assert.AreEqual("é:ü", doc.CreateElementNS("urn:x", "é:ü").TagName);

        doc.XmlVersion = "1.1";
        Assert.AreEqual(Name, doc.CreateElement(Name).TagName);

        doc.XmlVersion = "1.0";
        Raises(DOMExceptionCode.InvalidCharacter, () => doc.CreateElement(Name));
    }
}
