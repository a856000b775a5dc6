using static W3cDom.Conformance.Tree.Dom;

namespace W3cDom.Conformance.Tree;

[TestClass]
public class CopyTests
{
    private const string Xml = "<p:r xmlns:p='urn:a' p:v='1'>t<k><![CDATA[c]]></k><!--m--><?p d?></p:r>";

    [TestMethod]
    public void AShallowCloneHasTheAttributesButNoChildren()
    {
        IElement r = Root(Xml);
        var clone = (IElement)r.CloneNode(false);
        AssertName(clone, "p:r", "urn:a", "p", "r");
        Assert.AreEqual(("1", false, null), (clone.GetAttributeNS("urn:a", "v"), clone.HasChildNodes(), clone.ParentNode));
        Assert.AreSame(clone, clone.GetAttributeNode("p:v").OwnerElement);
    }

    [TestMethod]
    public void ADeepCloneAndItsSourceDoNotSeeEachOthersEdits()
    {
        IElement r = Root(Xml);
        var clone = (IElement)r.CloneNode(true);
        r.Find("k").FirstChild.NodeValue = "changed";
        clone.SetAttribute("p:v", "2");
        Assert.AreEqual("p:r('t' k([c]) #comment p)", Outline(clone));
        Assert.AreEqual("1", r.GetAttribute("p:v"));
    }

    [TestMethod]
    public void ACopyOfAnAttributeHasItsValueAndNoElement()
    {
        IAttr v = Root(Xml).GetAttributeNode("p:v");
        foreach (IAttr copy in new[] { v.CloneNode(false), NewDocument().ImportNode(v, false) }.Cast<IAttr>())
        {
            AssertName(copy, "p:v", "urn:a", "p", "v");
            Assert.AreEqual(("1", true, null), (copy.Value, copy.Specified, copy.OwnerElement));
        }
    }

    [TestMethod]
    public void AnImportBelongsToItsNewDocumentAndKeepsItsNamespaces()
    {
        IElement source = Root(Xml);
        IDocument doc = Parse("<s xmlns:p='urn:other'/>");
        var copy = (IElement)doc.DocumentElement.AppendChild(doc.ImportNode(source, true));
        Assert.AreEqual(Outline(source), Outline(copy));
        Assert.IsTrue(copy.ChildNodes.Concat(copy.Attributes).All(node => node.OwnerDocument == doc));
        Assert.AreEqual("1", Root(DOMSerializer.ToXml(doc)).Find("p:r").GetAttributeNS("urn:a", "v"));
        Assert.IsFalse(doc.ImportNode(source, false).HasChildNodes());
    }

    [TestMethod]
    public void AnImportedReferenceTakesItsContentFromTheNewDocument()
    {
        IElement source = Root("<!DOCTYPE r [<!ENTITY e 'old'><!ENTITY f 'lost'>]><r>&e;&f;</r>");
        IDocument doc = Parse("<!DOCTYPE r [<!ENTITY e 'new'>]><r/>");
        Assert.AreEqual("r(&e('new') &f)", Outline(doc.ImportNode(source, true)));
    }

    [TestMethod]
    public void FragmentsEntitiesAndNotationsCanBeImported()
    {
        IDocument source = Parse("<!DOCTYPE r [<!ENTITY e 'x'><!NOTATION n SYSTEM 'n.exe'>]><r/>");
        IDocumentFragment fragment = source.CreateDocumentFragment();
        fragment.AppendChild(source.CreateElement("k"));
        IDocument doc = NewDocument();
        Assert.AreEqual("#document-fragment(k)", Outline(doc.ImportNode(fragment, true)));
        Assert.AreEqual("e('x')", Outline(doc.ImportNode(source.Doctype.Entities[0], true)));
        Assert.AreEqual("n.exe", ((INotation)doc.ImportNode(source.Doctype.Notations[0], false)).SystemId);
        Raises(DOMExceptionCode.NotSupported, () => doc.ImportNode(source, true));
        Raises(DOMExceptionCode.NotSupported, () => doc.ImportNode(source.Doctype, true));
    }

    [TestMethod]
    public void ANodeOfAnotherImplementationMustBeImported()
    {
        IDocument doc = NewDocument();
        var foreign = (IElement)new ForeignDom().Wrap(Root(Xml));
        Raises(DOMExceptionCode.WrongDocument, () => doc.DocumentElement.AppendChild(foreign));
        Raises(DOMExceptionCode.WrongDocument, () => doc.DocumentElement.SetAttributeNode(foreign.GetAttributeNode("p:v")));
        var copy = (IElement)doc.ImportNode(foreign, true);
        Assert.AreEqual(("p:r('t' k([c]) #comment p)", "1"), (Outline(copy), copy.GetAttributeNS("urn:a", "v")));
    }
}
