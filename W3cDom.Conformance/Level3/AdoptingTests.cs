using W3cDom.Conformance.Tree;
using W3cDom.Level3;
using static W3cDom.Conformance.Tree.Dom;

namespace W3cDom.Conformance.Level3;

[TestClass]
public sealed class AdoptingTests
{
    private static readonly string Many = string.Concat(Enumerable.Repeat("<i/>", 100));

    [TestMethod]
    public void AnAdoptedSubtreeFollowsTheNewDtd()
    {
        IElement from = Root("<!DOCTYPE r [<!ENTITY e 'old'><!ATTLIST b was CDATA 'x'>]><r><a><b v='&e;'>&e;</b></a></r>");
        IElement to = Root("<!DOCTYPE r [<!ENTITY e 'new'><!ATTLIST b is CDATA 'y'>]><r/>");

        to.AppendChild(to.OwnerDocument.AdoptNode(from.FirstChild));

        IElement b = to.Find("b");
        Assert.IsFalse(from.HasChildNodes());
        Assert.AreEqual(("v is", "new", "new"), (Names(b.Attributes), b.GetAttribute("v"), b.TextContent));
        Assert.IsTrue(new[] { b, b.FirstChild, b.FirstChild.FirstChild, b.Attributes[0].FirstChild }.All(node => node.OwnerDocument == to.OwnerDocument));
    }

    [TestMethod]
    public void AnAdoptedAttributeIsSpecifiedAndLeavesItsDefaultBehind()
    {
        IElement from = Root("<!DOCTYPE r [<!ATTLIST r a CDATA 'x'>]><r/>");
        IDocument to = NewDocument();

        var adopted = (IAttr)to.AdoptNode(from.GetAttributeNode("a"));

        Assert.AreEqual((true, null, to, "x"), (adopted.Specified, adopted.OwnerElement, adopted.OwnerDocument, adopted.Value));
        Assert.IsFalse(from.GetAttributeNode("a").Specified);
    }

    [TestMethod]
    public void WhatCannotMoveIsRefused()
    {
        IDocument from = Parse("<!DOCTYPE r [<!ENTITY e '<a/>'>]><r>&e;</r>");
        IDocument to = NewDocument();

        Raises(DOMExceptionCode.NotSupported, () => to.AdoptNode(from));
        Raises(DOMExceptionCode.NotSupported, () => to.AdoptNode(from.Doctype));
        Raises(DOMExceptionCode.NoModificationAllowed, () => to.AdoptNode(from.DocumentElement.Find("a")));
        Assert.IsNull(to.AdoptNode((INode)new ForeignDom().Wrap(from.DocumentElement)));
    }

    [TestMethod]
    public void ListsInASubtreeStayLiveWhenItGoesAndComesBack()
    {
        IDocument home = Parse($"<r><a>{Many}</a></r>");
        IDocument away = NewDocument();
        var a = (IElement)home.DocumentElement.RemoveChild(home.DocumentElement.FirstChild);
        (INodeList items, INodeList children) = (a.GetElementsByTagName("i"), a.ChildNodes);
        Assert.AreEqual((100, 100), (items.Length, children.Length));

        away.AdoptNode(a);
        a.Add("i");
        home.AdoptNode(a);

        Assert.AreEqual((101, 101), (items.Length, children.Length));
    }

    [TestMethod]
    public void AdoptingTheFirstItemEmptiesOneLiveListAndFillsAnother()
    {
        IDocument to = NewDocument();
        (INodeList leaving, INodeList coming) = (Parse($"<r>{Many}</r>").GetElementsByTagName("i"), to.GetElementsByTagName("i"));

        for (int moved = 1; leaving.Item(0) is { } item; moved++)
        {
            to.DocumentElement.AppendChild(to.AdoptNode(item));
            Assert.AreEqual((100 - moved, moved), (leaving.Length, coming.Length));
        }

        Assert.HasCount(100, coming);
    }

    [TestMethod]
    public void IdsMoveAndPositionsDoNot()
    {
        IDocument from = DOMParser.Parse("<r><a k='1'><b/></a></r>", new ParseOptions { KeepPositions = true });
        IDocument to = NewDocument();
        IElement a = from.DocumentElement.Find("a");
        a.SetIdAttribute("k", true);
        Assert.AreEqual((a, null), (from.GetElementById("1"), to.GetElementById("1")));

        to.DocumentElement.AppendChild(to.AdoptNode(a));

        Assert.AreEqual((null, a), (from.GetElementById("1"), to.GetElementById("1")));
        Assert.IsTrue(new[] { a, a.FirstChild, a.Attributes[0] }.All(node => node.SourcePosition is null));
    }

    [TestMethod]
    public void NothingRecursesOnDepth()
    {
        const int Depth = 100_000;
        string xml = string.Concat(Enumerable.Repeat("<a>", Depth)) + "x" + string.Concat(Enumerable.Repeat("</a>", Depth));
        IElement deep = DOMParser.Parse(xml, new ParseOptions { MaxDepth = Depth }).DocumentElement;
        IDocument to = DOMImplementation.CreateDocument(null, null, null);
        INode last = deep.GetElementsByTagName("a")[Depth - 2];
        int calls = 0;
        last.SetUserData("k", 1, (_, _, _, _, _) => calls++);

        to.AppendChild(to.AdoptNode(deep));
        to.NormalizeDocument();

        Assert.IsTrue(deep.IsEqualNode(deep.CloneNode(true)));
        Assert.AreEqual((2, "x", null), (calls, deep.TextContent, last.LookupPrefix("urn:x")));
        Assert.AreEqual(DocumentPosition.Contains | DocumentPosition.Preceding, last.CompareDocumentPosition(to));
    }
}
