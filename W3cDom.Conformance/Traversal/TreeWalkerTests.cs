using W3cDom.Traversal;
using static W3cDom.Conformance.Traversal.NodeIteratorTests;
using static W3cDom.Conformance.Tree.Dom;

namespace W3cDom.Conformance.Traversal;

[TestClass]
public class TreeWalkerTests
{
    [TestMethod]
    public void NullIsNeitherARootNorACurrentNode()
    {
        IDocument document = Parse("<r/>");
        Raises(DOMExceptionCode.NotSupported, () => document.CreateTreeWalker(null, WhatToShow.All, null, true));
        ITreeWalker walker = document.CreateTreeWalker(document);
        Raises(DOMExceptionCode.NotSupported, () => walker.CurrentNode = null);
        Assert.AreSame(document, walker.CurrentNode);
    }

    [TestMethod]
    [DataRow(true, "i z")]
    [DataRow(false, "z")]
    public void EntityContentIsShownOnlyWithExpansion(bool expand, string expected)
    {
        IElement root = Root("<!DOCTYPE r [<!ENTITY e '<i/>'>]><r>&e;<z/></r>");
        ITreeWalker walker = root.OwnerDocument.CreateTreeWalker(root, WhatToShow.Element, null, expand);
        Assert.AreEqual((root, WhatToShow.Element, null, expand), (walker.Root, walker.WhatToShow, walker.Filter, walker.ExpandEntityReferences));
        Assert.AreEqual(expected, Names([walker.FirstChild(), .. Drain(walker.NextSibling)]));
    }

    [TestMethod]
    public void TheWalkerGoesWithItsCurrentNodeAndIsCaughtByItsRoot()
    {
        IElement top = Root("<top><root><a/><b/></root><after/></top>");
        ITreeWalker walker = top.OwnerDocument.CreateTreeWalker(top.FirstChild);
        INode moved = walker.FirstChild();
        moved.Remove();
        Assert.IsNull(walker.NextNode() ?? walker.ParentNode());
        top.Prepend(moved);
        Assert.AreEqual("root b", Names(Drain(walker.NextNode)));
    }

    [TestMethod]
    public void ARejectedAncestorOfTheCurrentNodeCountsAsSkipped()
    {
        IElement root = Root("<r><no><a/><b/></no><c/></r>");
        ITreeWalker walker = root.OwnerDocument.CreateTreeWalker(root, WhatToShow.All, node => node.NodeName == "no" ? FilterResult.Reject : FilterResult.Accept);
        walker.CurrentNode = root.FirstChild.FirstChild;
        Assert.AreEqual("b c", Names(Drain(walker.NextSibling)));
        Assert.IsNull(walker.PreviousSibling());
    }
}
