using static W3cDom.Conformance.Tree.Dom;

namespace W3cDom.Conformance.Tree;

[TestClass]
public class ChildEditTests
{
    [TestMethod]
    public void InsertingPlacesTheNodeAndReturnsIt()
    {
        IElement r = Root("<r><a/></r>");
        IDocument doc = r.OwnerDocument;
        IElement first = doc.CreateElement("first");
        IElement last = doc.CreateElement("last");
        Assert.AreSame(first, r.InsertBefore(first, r.FirstChild));
        r.InsertBefore(doc.CreateElement("b"), null);
        Assert.AreSame(last, r.AppendChild(last));
        Assert.AreEqual("r(first a b last)", Outline(r));
    }

    [TestMethod]
    public void InsertingANodeThatHasAParentMovesIt()
    {
        IElement r = Root("<r><a><k/></a><b/><c/></r>");
        r.Find("b").AppendChild(r.Find("k"));
        r.AppendChild(r.FirstChild);
        Assert.AreEqual("r(b(k) c a)", Outline(r));
    }

    [TestMethod]
    public void ANodeCanBeInsertedBeforeItselfOrReplaceItself()
    {
        IElement r = Root("<r><a/><b/><c/></r>");
        r.InsertBefore(r.Find("b"), r.Find("b"));
        r.ReplaceChild(r.Find("b"), r.Find("b"));
        Assert.AreEqual("r(a b c)", Outline(r));
    }

    [TestMethod]
    [DataRow("a", "r(a c)")]
    [DataRow("c", "r(a c)")]
    [DataRow("k", "r(a k c)")]
    public void AChildCanBeReplacedByItsNeighbourOrItsOwnChild(string replacement, string expected)
    {
        IElement r = Root("<r><a/><b><k/></b><c/></r>");
        IElement b = r.Find("b");
        Assert.AreSame(b, r.ReplaceChild(r.Find(replacement), b));
        Assert.AreEqual(expected, Outline(r));
        Assert.IsNull(b.ParentNode);
    }

    [TestMethod]
    public void ARemovedChildKeepsItsSubtreeAndItsDocument()
    {
        IElement r = Root("<r><a/><b>t</b><c/></r>");
        INode b = r.RemoveChild(r.Find("b"));
        Assert.AreEqual(("r(a c)", "b('t')"), (Outline(r), Outline(b)));
        Assert.IsNull(b.ParentNode ?? b.PreviousSibling ?? b.NextSibling);
        Assert.AreSame(r.OwnerDocument, b.OwnerDocument);
    }

    [TestMethod]
    public void AFragmentHandsOverItsChildren()
    {
        IElement r = Root("<r><a/><b/></r>");
        IDocumentFragment fragment = Fragment(r.OwnerDocument, "x", "y");
        Assert.AreSame(fragment, r.InsertBefore(fragment, r.LastChild));
        Assert.IsFalse(fragment.HasChildNodes());
        r.ReplaceChild(Fragment(r.OwnerDocument, "v", "w"), r.FirstChild);
        r.ReplaceChild(fragment, r.LastChild);
        Assert.AreEqual("r(v w x y)", Outline(r));
    }

    [TestMethod]
    public void AFragmentWithOneBadChildInsertsNone()
    {
        IDocument doc = NewDocument();
        IDocumentFragment fragment = doc.CreateDocumentFragment();
        fragment.AppendChild(doc.CreateComment("fine"));
        fragment.AppendChild(doc.CreateTextNode("not here"));
        Raises(DOMExceptionCode.HierarchyRequest, () => doc.AppendChild(fragment));
        Assert.AreEqual((1, 2), (doc.ChildNodes.Length, fragment.ChildNodes.Length));
    }

    [TestMethod]
    public void ANodeCannotGoIntoItselfOrItsDescendant()
    {
        IElement r = Root("<r><a><b><c/></b></a></r>");
        IElement a = r.Find("a");
        Raises(DOMExceptionCode.HierarchyRequest, () => a.AppendChild(a));
        Raises(DOMExceptionCode.HierarchyRequest, () => r.Find("c").AppendChild(a));
        Raises(DOMExceptionCode.HierarchyRequest, () => r.Find("b").ReplaceChild(a, r.Find("c")));
        Assert.AreEqual("r(a(b(c)))", Outline(r));
    }

    [TestMethod]
    public void EachKindTakesOnlyItsKindsOfChild()
    {
        IDocument doc = Parse("<!DOCTYPE r [<!ENTITY e 'x'><!NOTATION n SYSTEM 'n'>]><r/>");
        IElement r = doc.DocumentElement;
        IAttr attribute = doc.CreateAttribute("a");
        INode[] leaves = [doc.CreateTextNode("t"), doc.CreateCDATASection("c"), doc.CreateComment("m"), doc.CreateProcessingInstruction("p", "d")];
        foreach (INode leaf in leaves)
        {
            Raises(DOMExceptionCode.HierarchyRequest, () => leaf.AppendChild(doc.CreateTextNode("x")));
        }

        foreach (INode child in new[] { attribute, doc.Doctype, doc.Doctype.Entities[0], doc.Doctype.Notations[0] })
        {
            Raises(DOMExceptionCode.HierarchyRequest, () => r.AppendChild(child));
        }

        Raises(DOMExceptionCode.HierarchyRequest, () => attribute.AppendChild(doc.CreateElement("k")));
        Raises(DOMExceptionCode.HierarchyRequest, () => attribute.AppendChild(doc.CreateCDATASection("c")));
        Raises(DOMExceptionCode.HierarchyRequest, () => doc.AppendChild(doc.CreateTextNode(" ")));
        Raises(DOMExceptionCode.HierarchyRequest, () => doc.AppendChild(doc.CreateEntityReference("e")));
    }

    [TestMethod]
    public void ADocumentHasAtMostOneElement()
    {
        IDocument doc = Parse("<r/><!--end-->");
        Raises(DOMExceptionCode.HierarchyRequest, () => doc.AppendChild(doc.CreateElement("second")));
        Raises(DOMExceptionCode.HierarchyRequest, () => doc.ReplaceChild(doc.CreateElement("second"), doc.LastChild));
        Raises(DOMExceptionCode.HierarchyRequest, () => doc.ReplaceChild(Fragment(doc, "x", "y"), doc.DocumentElement));
        doc.AppendChild(doc.DocumentElement);
        doc.ReplaceChild(Fragment(doc, "x"), doc.DocumentElement);
        Assert.AreEqual("#document(#comment x)", Outline(doc));
        doc.RemoveChild(doc.DocumentElement);
        Assert.IsNull(doc.DocumentElement);
    }

    [TestMethod]
    public void TheReferenceNodeMustBeAChild()
    {
        IElement r = Root("<r><a><k/></a><b/></r>");
        Raises(DOMExceptionCode.NotFound, () => r.InsertBefore(r.Find("b"), r.Find("k")));
        Raises(DOMExceptionCode.NotFound, () => r.ReplaceChild(r.Find("b"), r.Find("k")));
        Raises(DOMExceptionCode.NotFound, () => r.RemoveChild(r.Find("k")));
        Assert.AreEqual("r(a(k) b)", Outline(r));
    }

    [TestMethod]
    public void ANodeOfAnotherDocumentIsRefusedWithTheWayOut()
    {
        IElement r = Root("<r><a/></r>");
        IElement stranger = Root("<s><item/></s>").Find("item");
        string message = Raises(DOMExceptionCode.WrongDocument, () => r.AppendChild(stranger)).Message;
        Assert.MatchesRegex("^WRONG_DOCUMENT_ERR: .*<item>.*ImportNode", message);
        Raises(DOMExceptionCode.WrongDocument, () => r.InsertBefore(stranger, r.FirstChild));
        Raises(DOMExceptionCode.WrongDocument, () => r.ReplaceChild(stranger, r.FirstChild));
        Assert.AreEqual("s(item)", Outline(stranger.ParentNode));
    }

    [TestMethod]
    public void ANullNodeIsAnArgumentError()
    {
        IElement r = Root("<r><a/></r>");
        Assert.ThrowsExactly<ArgumentNullException>(() => r.AppendChild(null));
        Assert.ThrowsExactly<ArgumentNullException>(() => r.RemoveChild(null));
        Assert.ThrowsExactly<ArgumentNullException>(() => r.ReplaceChild(r.FirstChild, null));
    }

    private static IDocumentFragment Fragment(IDocument doc, params string[] names)
    {
        IDocumentFragment fragment = doc.CreateDocumentFragment();
        Array.ForEach(names, name => fragment.AppendChild(doc.CreateElement(name)));
        return fragment;
    }

    [TestMethod]
    public void ADoctypeHasNoChildToRemove()
    {
        IDocument withDoctype = Parse("<!DOCTYPE r><r/>");

        Raises(DOMExceptionCode.NotFound, () => withDoctype.Doctype.RemoveChild(withDoctype.DocumentElement));
    }
}
