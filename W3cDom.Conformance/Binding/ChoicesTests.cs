namespace W3cDom.Conformance.Binding;

/// <summary>The choices of spec/choices.md, which no W3C test decides.</summary>
[TestClass]
public sealed class ChoicesTests
{
    private readonly IDocument doc = DOMParser.Parse("<!DOCTYPE r [<!ATTLIST r d CDATA 'x'><!ENTITY z 'z'><!ENTITY e 'e'>]><r b='1' a='2'><k/></r>");

    private IElement Root => doc.DocumentElement;

    [TestMethod]
    public void AnEmptyNamespaceIsNone()
    {
        Assert.IsNull(doc.CreateElementNS(string.Empty, "a").NamespaceURI);
        Assert.AreEqual("1", Root.GetAttributeNS(string.Empty, "b"));
        Assert.AreEqual(1, doc.GetElementsByTagNameNS(string.Empty, "k").Length);
    }

    [TestMethod]
    public void NullIsRefusedAsANodeOrNewNameAndIsEmptyAsData()
    {
        Assert.ThrowsExactly<ArgumentNullException>(() => Root.AppendChild(null));
        Assert.ThrowsExactly<ArgumentNullException>(() => doc.CreateElement(null));
        Assert.ThrowsExactly<ArgumentNullException>(() => doc.CreateAttributeNS("urn:a", null));
        Assert.ThrowsExactly<ArgumentNullException>(() => Root.SetAttribute(null, "v"));
        Assert.AreEqual(string.Empty, doc.CreateTextNode(null).Data);
    }

    [TestMethod]
    [DataRow(1)]
    [DataRow(100)]
    public void LookingUpNullFindsNothing(int attributes)
    {
        for (int i = 0; i < attributes; i++)
        {
            Root.SetAttribute($"a{i}", "v");
        }

        Assert.IsFalse(Root.HasAttribute(null));
        Assert.IsFalse(Root.HasAttributeNS(null, null));
        Assert.IsNull(doc.GetElementById(null));
        Assert.IsEmpty(doc.GetElementsByTagName(null));
        Assert.IsFalse(doc.IsSupported(null, null));
    }

    [TestMethod]
    [DataRow(null, "", DOMExceptionCode.InvalidCharacter)]
    [DataRow("urn:a", "a:", DOMExceptionCode.Namespace)]
    [DataRow("urn:a", "xmlns", DOMExceptionCode.Namespace)]
    [DataRow("http://www.w3.org/2000/xmlns/", "a", DOMExceptionCode.Namespace)]
    public void ABadElementNameHasItsCode(string uri, string name, DOMExceptionCode code) =>
        Assert.AreEqual(code, Assert.ThrowsExactly<DOMException>(() => doc.CreateElementNS(uri, name)).Code);

    [TestMethod]
    public void ANodeInPlaceOfItselfChangesNothing()
    {
        INode child = Root.FirstChild;
        IAttr attribute = Root.GetAttributeNode("b");

        Root.InsertBefore(child, child);
        Root.ReplaceChild(child, child);

        Assert.AreSame(child, Root.ChildNodes.Single());
        Assert.AreSame(attribute, Root.SetAttributeNode(attribute));
        Assert.AreSame(Root, attribute.OwnerElement);
    }

    [TestMethod]
    public void AttributesAndEntitiesKeepTheirOrder()
    {
        Root.SetAttribute("c", "3");
        Root.SetAttributeNode(doc.CreateAttribute("b"));

        Assert.AreEqual("b a d c", string.Join(' ', Root.Attributes.Select(node => node.NodeName)));
        Assert.AreEqual("z e", string.Join(' ', doc.Doctype.Entities.Select(node => node.NodeName)));
    }

    [TestMethod]
    public void Level1NodesAnswerToTheNSMethodsInPart()
    {
        Root.AppendChild(doc.CreateElement("old"));
        Root.SetAttribute("p:a", "v");

        Assert.IsEmpty(Root.GetElementsByTagNameNS("*", "old"));
        Assert.HasCount(2, Root.GetElementsByTagNameNS("*", "*"));
        Assert.AreEqual("v", Root.GetAttributeNS(null, "p:a"));
    }

    [TestMethod]
    public void NewElementsFollowTheDoctypeThatIsThere()
    {
        Assert.IsTrue(doc.CreateElement("r").HasAttribute("d"));

        doc.ReplaceChild(doc.Implementation.CreateDocumentType("r", null, null), doc.Doctype);

        Assert.AreSame(doc, doc.Doctype.OwnerDocument);
        Assert.IsFalse(doc.CreateElement("r").HasAttribute("d"));
    }

    [TestMethod]
    public void AReferenceToAnUndeclaredEntityIsEmptyUnlessPredefined()
    {
        Assert.IsFalse(doc.CreateEntityReference("unknown").HasChildNodes());
        Assert.AreEqual("<", doc.CreateEntityReference("lt").FirstChild.NodeValue);
    }
}
