using static W3cDom.Conformance.Tree.Dom;

namespace W3cDom.Conformance.Tree;

[TestClass]
public class DefaultAttributeTests
{
    private const string Dtd = "<!DOCTYPE r [<!ATTLIST r unit CDATA 'g' note CDATA #IMPLIED>]>";

    [TestMethod]
    public void ParsedAndCreatedElementsGetTheirDefaults()
    {
        IDocument doc = Parse(Dtd + "<r/>");
        AssertDefault(doc.DocumentElement);
        AssertDefault(doc.CreateElement("r"));
        AssertDefault(doc.CreateElementNS("urn:a", "r"));
        Assert.IsFalse(doc.CreateElement("other").HasAttributes());
    }

    [TestMethod]
    public void RemovingAnAttributeRestoresItsDefault()
    {
        Action<IElement>[] removals =
        [
            r => r.RemoveAttribute("unit"),
            r => r.RemoveAttributeNS(null, "unit"),
            r => r.RemoveAttributeNode(r.GetAttributeNode("unit")),
            r => r.Attributes.RemoveNamedItem("unit"),
            r => r.Attributes.RemoveNamedItemNS(null, "unit"),
        ];
        foreach (Action<IElement> remove in removals)
        {
            IElement r = Root(Dtd + "<r unit='kg'/>");
            IAttr old = r.GetAttributeNode("unit");
            remove(r);
            AssertDefault(r);
            Assert.AreEqual(("kg", null), (old.Value, old.OwnerElement));
        }
    }

    [TestMethod]
    public void ARestoredDefaultKeepsItsNamespace()
    {
        IElement r = Root("<!DOCTYPE r [<!ATTLIST r p:unit CDATA 'g'>]><r xmlns:p='urn:a' p:unit='kg'/>");
        r.RemoveAttributeNS("urn:a", "unit");
        AssertName(r.GetAttributeNode("p:unit"), "p:unit", "urn:a", "p", "unit");
        Assert.AreEqual("g", r.GetAttributeNS("urn:a", "unit"));
    }

    [TestMethod]
    public void AnyEditMakesADefaultSpecified()
    {
        Action<IAttr>[] edits =
        [
            unit => unit.Value = "g",
            unit => unit.OwnerElement.SetAttribute("unit", "g"),
            unit => unit.FirstChild.NodeValue = "kg",
            unit => unit.AppendChild(unit.OwnerDocument.CreateTextNode("ram")),
            unit => unit.RemoveChild(unit.FirstChild),
        ];
        foreach (Action<IAttr> edit in edits)
        {
            IAttr unit = Root(Dtd + "<r/>").GetAttributeNode("unit");
            edit(unit);
            Assert.IsTrue(unit.Specified);
        }
    }

    [TestMethod]
    public void ReadingAndNormalizingLeaveADefaultUnspecified()
    {
        IElement r = Root(Dtd + "<r/>");
        Assert.AreEqual("unit('g')", Outline(r.GetAttributeNode("unit")));
        r.Normalize();
        AssertDefault(r);
    }

    [TestMethod]
    public void ADefaultStaysOneInACloneOfItsElementButNotOfItself()
    {
        IElement r = Root(Dtd + "<r/>");
        AssertDefault((IElement)r.CloneNode(false));
        Assert.IsTrue(((IAttr)r.GetAttributeNode("unit").CloneNode(true)).Specified);
    }

    [TestMethod]
    public void ACloneOfADocumentOwnsItsNodesAndKeepsTheDtd()
    {
        IDocument original = Parse(Dtd + "<r unit='kg'/>");
        var clone = (IDocument)original.CloneNode(true);
        Assert.AreSame(clone, clone.DocumentElement.OwnerDocument);
        Assert.AreSame(clone, clone.Doctype.OwnerDocument);
        clone.DocumentElement.RemoveAttribute("unit");
        AssertDefault(clone.DocumentElement);
        Assert.AreEqual("kg", original.DocumentElement.GetAttribute("unit"));
    }

    [TestMethod]
    public void AnImportTakesTheDefaultsOfItsNewDocument()
    {
        IElement source = Root("<!DOCTYPE r [<!ATTLIST r size CDATA 'L'>]><r/>");
        AssertDefault((IElement)Parse(Dtd + "<r/>").ImportNode(source, false));
    }

    private static void AssertDefault(IElement element)
    {
        var unit = (IAttr)Assert.ContainsSingle(element.Attributes);
        Assert.AreEqual(("unit", "g", false, element), (unit.Name, unit.Value, unit.Specified, unit.OwnerElement));
    }
}
