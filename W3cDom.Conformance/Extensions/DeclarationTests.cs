using static W3cDom.Conformance.Tree.Dom;

namespace W3cDom.Conformance.Extensions;

[TestClass]
public class DeclarationTests
{
    [TestMethod]
    public void TheXmlDeclarationIsReadAsWritten()
    {
        Assert.AreEqual(new XmlDecl("1.1", "utf-8", true), Parse("<?xml version='1.1' encoding='utf-8' standalone='yes'?><r/>").XmlDeclaration);
        Assert.IsNull(Parse("<r/>").XmlDeclaration);
    }

    [TestMethod]
    public void TheXmlDeclarationCanBeSetAndTakenAway()
    {
        IDocument doc = NewDocument();
        doc.XmlDeclaration = new XmlDecl(Standalone: false);
        Assert.StartsWith("<?xml version=\"1.0\" standalone=\"no\"?>", DOMSerializer.ToXml(doc.CloneNode(true)));
        doc.XmlDeclaration = null;
        Assert.StartsWith("<r", DOMSerializer.ToXml(doc));
    }

    [TestMethod]
    public void ADeclarationCannotHoldWhatXmlForbids()
    {
        Assert.ThrowsExactly<ArgumentException>(() => new XmlDecl("2.0"));
        Assert.ThrowsExactly<ArgumentException>(() => new XmlDecl() with { Encoding = "a\"b" });
    }

    [TestMethod]
    public void TheImplementationKnowsItsVersion() =>
        Assert.AreEqual(typeof(DOMImplementation).Assembly.GetName().Version.ToString(3), DOMImplementation.Version);

    [TestMethod]
    public void AddedEntitiesAndNotationsAreSaved()
    {
        IDocument doc = DOMImplementation.CreateDocument(null, "r", DOMImplementation.CreateDocumentType("r", null, null));
        doc.Doctype.AddNotation(doc.CreateNotation("png", "PNG", null));
        doc.Doctype.AddEntity(doc.CreateEntity("logo", null, "the \"logo\".png", "png"));
        doc.Doctype.AddEntity(doc.CreateInternalEntity("sale", "<b v='1'>\"50%\" &amp; &#60;</b>"));
        doc.DocumentElement.AppendChild(doc.CreateEntityReference("sale"));
        foreach (IDocument copy in new[] { doc, Parse(DOMSerializer.ToXml(doc)) })
        {
            var logo = (IEntity)copy.Doctype.Entities.GetNamedItem("logo");
            Assert.AreEqual(("the \"logo\".png", "png"), (logo.SystemId, logo.NotationName));
            Assert.AreEqual("PNG", ((INotation)copy.Doctype.Notations.GetNamedItem("png")).PublicId);
            Assert.AreEqual("r(&sale(b('\"50%\" & <')))", Outline(copy.DocumentElement));
        }
    }

    [TestMethod]
    public void AddingToACloneLeavesTheOriginalAlone()
    {
        IDocument original = Parse("<!DOCTYPE r [<!ENTITY old 'x'>]><r/>");
        var clone = (IDocument)original.CloneNode(true);
        clone.Doctype.AddEntity(clone.CreateInternalEntity("new", "y"));
        Assert.AreEqual(("old", "old new"), (Names(original.Doctype.Entities), Names(clone.Doctype.Entities)));
        Assert.StartsWith(original.Doctype.InternalSubset, clone.Doctype.InternalSubset);
        Assert.IsFalse(original.CreateEntityReference("new").HasChildNodes());
    }

    [TestMethod]
    public void ADeclarationThatCouldNotBeSavedIsRefused()
    {
        IDocument doc = Parse("<!DOCTYPE r [<!ENTITY e 'x'>]><r/>");
        Raises(DOMExceptionCode.InvalidCharacter, () => doc.CreateInternalEntity("a b", "x"));
        Raises(DOMExceptionCode.InvalidCharacter, () => doc.CreateEntity("a b", null, "x"));
        Raises(DOMExceptionCode.InvalidCharacter, () => doc.CreateNotation("a b", null, "x"));
        Raises(DOMExceptionCode.WrongDocument, () => doc.Doctype.AddEntity(NewDocument().CreateInternalEntity("f", "x")));
        Assert.Throws<DOMException>(() => doc.Doctype.AddEntity(doc.CreateInternalEntity("e", "again")));
        Assert.Throws<DOMException>(() => doc.Doctype.AddEntity(doc.CreateEntity("f", null, "both ' and \"")));
        Assert.AreEqual("<!ENTITY e 'x'>", doc.Doctype.InternalSubset);
    }

    [TestMethod]
    public void AddingManyDeclarationsDoesNotCopyTheSubsetEachTime()
    {
        IDocument document = DOMParser.Parse("<!DOCTYPE r [<!--first-->]><r/>");
        long before = GC.GetAllocatedBytesForCurrentThread();
        for (int i = 0; i < 5000; i++)
        {
            document.Doctype.AddEntity(document.CreateEntity($"e{i}", null, "e.xml"));
        }

        Assert.IsLessThan(5000 * 4000, GC.GetAllocatedBytesForCurrentThread() - before);
        Assert.StartsWith("<!--first--><!ENTITY e0 SYSTEM \"e.xml\">\n<!ENTITY e1 ", document.Doctype.InternalSubset);
        Assert.AreEqual(5000, DOMParser.Parse(document.ToString()).Doctype.Entities.Length);
    }
}
