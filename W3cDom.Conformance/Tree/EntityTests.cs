using static W3cDom.Conformance.Tree.Dom;

namespace W3cDom.Conformance.Tree;

[TestClass]
public class EntityTests
{
    private const string Xml = """
        <!DOCTYPE r [
          <!NOTATION png PUBLIC 'PNG' 'view.exe'>
          <!ENTITY logo PUBLIC 'LOGO' 'logo.png' NDATA png>
          <!ENTITY % hidden 'x'>
          <!ENTITY word 'tea'>
          <!ENTITY word 'coffee'>
          <!ENTITY card '<k v="1">&word;!</k><?p d?>'>
        ]>
        <r>&card;</r>
        """;

    [TestMethod]
    public void TheDoctypeListsGeneralEntitiesAndNotations()
    {
        IDocumentType doctype = Parse(Xml).Doctype;
        var logo = (IEntity)doctype.Entities.GetNamedItem("logo");
        var word = (IEntity)doctype.Entities.GetNamedItem("word");
        var png = (INotation)doctype.Notations.Item(0);
        Assert.AreEqual("logo word card", Names(doctype.Entities));
        Assert.AreEqual(("LOGO", "logo.png", "png", "logo"), (logo.PublicId, logo.SystemId, logo.NotationName, Outline(logo)));
        Assert.AreEqual((null, null, null, "word('tea')"), (word.PublicId, word.SystemId, word.NotationName, Outline(word)));
        Assert.AreEqual(("png", "PNG", "view.exe"), (png.NodeName, png.PublicId, png.SystemId));
    }

    [TestMethod]
    public void AReferenceHasACopyOfItsEntitysContent()
    {
        IDocument doc = Parse(Xml);
        Assert.AreEqual("&card(k(&word('tea') '!') p)", Outline(doc.DocumentElement.FirstChild));
        Assert.AreEqual("&card(k(&word('tea') '!') p)", Outline(doc.CreateEntityReference("card")));
        Assert.AreEqual("&unknown", Outline(doc.CreateEntityReference("unknown")));
    }

    [TestMethod]
    public void ByDefaultTheParserLeavesOrdinaryNodes()
    {
        IElement r = DOMParser.Parse(Xml).DocumentElement;
        Assert.AreEqual("r(k('tea!') p)", Outline(r));
        Assert.IsFalse(r.FirstChild.IsReadOnly);
    }

    [TestMethod]
    [DataRow("parsed reference")]
    [DataRow("created reference")]
    [DataRow("cloned reference")]
    [DataRow("entity")]
    public void AllOfAnEntitysContentIsReadOnly(string holderKind)
    {
        IDocument doc = Parse(Xml);
        INode holder = holderKind switch
        {
            "parsed reference" => doc.DocumentElement.FirstChild,
            "created reference" => doc.CreateEntityReference("card"),
            "cloned reference" => doc.DocumentElement.FirstChild.CloneNode(true),
            _ => doc.Doctype.Entities.GetNamedItem("card"),
        };
        var k = (IElement)holder.FirstChild;
        var text = (IText)k.LastChild;
        IAttr v = k.GetAttributeNode("v");
        Action[] edits =
        [
            () => holder.AppendChild(doc.CreateComment("c")),
            () => holder.RemoveChild(k),
            () => k.InsertBefore(doc.CreateComment("c"), text),
            () => k.ReplaceChild(doc.CreateComment("c"), text),
            () => doc.DocumentElement.AppendChild(text),
            () => k.Prefix = "p",
            () => k.SetAttribute("w", "2"),
            () => k.SetAttributeNS("urn:a", "p:w", "2"),
            () => k.SetAttributeNode(doc.CreateAttribute("w")),
            () => k.SetAttributeNodeNS(doc.CreateAttributeNS(null, "w")),
            () => k.RemoveAttribute("v"),
            () => k.RemoveAttributeNS(null, "v"),
            () => k.RemoveAttributeNode(v),
            () => k.Attributes.RemoveNamedItem("v"),
            () => k.Attributes.SetNamedItem(doc.CreateAttribute("w")),
            () => v.Value = "2",
            () => v.FirstChild.NodeValue = "2",
            () => text.Data = "?",
            () => text.AppendData("?"),
            () => text.InsertData(0, "?"),
            () => text.DeleteData(0, 1),
            () => text.ReplaceData(0, 1, "?"),
            () => text.SplitText(0),
            () => ((IProcessingInstruction)holder.LastChild).Data = "?",
        ];
        Array.ForEach(edits, edit => Raises(DOMExceptionCode.NoModificationAllowed, edit));
        Assert.IsTrue(new[] { holder, k, text, v }.All(node => node.IsReadOnly));
        Assert.AreEqual(("k(&word('tea') '!')", "v", "1"), (Outline(k), Names(k.Attributes), v.Value));
    }

    [TestMethod]
    public void TheDoctypesMapsAreReadOnly()
    {
        IDocumentType doctype = Parse(Xml).Doctype;
        foreach (INamedNodeMap map in new[] { doctype.Entities, doctype.Notations })
        {
            Raises(DOMExceptionCode.NoModificationAllowed, () => map.SetNamedItem(map[0]));
            Raises(DOMExceptionCode.NoModificationAllowed, () => map.SetNamedItemNS(map[0]));
            Raises(DOMExceptionCode.NoModificationAllowed, () => map.RemoveNamedItem(map[0].NodeName));
            Raises(DOMExceptionCode.NoModificationAllowed, () => map.RemoveNamedItemNS(null, map[0].NodeName));
        }
    }

    [TestMethod]
    public void AReferenceCanBeReplacedByAnEditableCloneOfItsContent()
    {
        IElement r = Root(Xml);
        var k = (IElement)r.Find("k").CloneNode(true);
        k.SetAttribute("v", "2");
        k.LastChild.NodeValue = "?";
        r.ReplaceChild(k, r.FirstChild);
        Assert.AreEqual("r(k(&word('tea') '?'))", Outline(r));
        Assert.IsTrue(k.FirstChild.FirstChild.IsReadOnly);
    }
}
