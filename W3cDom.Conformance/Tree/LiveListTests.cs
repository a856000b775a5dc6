using static W3cDom.Conformance.Tree.Dom;

namespace W3cDom.Conformance.Tree;

[TestClass]
public class LiveListTests
{
    // A loop that cost a walk for each item would take minutes on this many nodes.
    private const int Many = 100_000;

    [TestMethod]
    public void ListsShowLaterEdits()
    {
        IElement r = Root("<r><a><k/></a></r>");
        INodeList children = r.ChildNodes;
        INodeList all = r.GetElementsByTagName("*");
        Assert.AreEqual(("a", "a k"), (Names(children), Names(all)));
        r.Add("b").AppendChild(r.FirstChild);
        r.Add("c");
        Assert.AreEqual(("b c", "b a k c"), (Names(children), Names(all)));
    }

    [TestMethod]
    public void AnIndexOutOfRangeIsNullForItemAndAnErrorForTheIndexer()
    {
        IElement r = Root("<r><k/></r>");
        foreach (INodeList list in new[] { r.ChildNodes, r.GetElementsByTagName("k") })
        {
            Assert.IsNull(list.Item(-1) ?? list.Item(1) ?? list.Item(int.MaxValue));
            Assert.AreEqual((1, 1), (list.Length, list.Count));
            Assert.ThrowsExactly<ArgumentOutOfRangeException>(() => list[1]);
        }
    }

    [TestMethod]
    [DataRow("urn:a", "k", "p:k k")]
    [DataRow("*", "k", "p:k k k")]
    [DataRow("urn:a", "*", "p:k k p:z")]
    [DataRow("*", "*", "r p:k k k p:z")]
    [DataRow(null, "*", "r k")]
    [DataRow("", "k", "k")]
    [DataRow("urn:a", "p:k", "")]
    public void ASearchByNamespaceGoesInDocumentOrder(string uri, string localName, string expected) =>
        Assert.AreEqual(expected, Names(Parse("<r xmlns:p='urn:a'><p:k><k xmlns='urn:a'/></p:k><k/><p:z/></r>").GetElementsByTagNameNS(uri, localName)));

    [TestMethod]
    public void AnElementSearchesOnlyItsDescendants()
    {
        IElement r = Root("<k><k><k/></k><k/></k>");
        Assert.HasCount(4, r.OwnerDocument.GetElementsByTagName("k"));
        Assert.HasCount(1, r.Find("k").GetElementsByTagName("k"));
        Assert.HasCount(1, r.Find("k").GetElementsByTagNameNS(null, "k"));
    }

    [TestMethod]
    public void ASearchByNameSeesANewPrefix()
    {
        IElement r = Root("<r><p:k xmlns:p='urn:a'/></r>");
        INodeList renamed = r.GetElementsByTagName("q:k");
        Assert.IsEmpty(renamed);
        r.FirstChild.Prefix = "q";
        Assert.HasCount(1, renamed);
    }

    [TestMethod]
    public void RemovingWhileEnumeratingSkipsAsAnIndexedLoopDoes()
    {
        IElement r = Root("<r><a/><b/><c/><d/></r>");
        foreach (INode child in r.ChildNodes)
        {
            r.RemoveChild(child);
        }

        Assert.AreEqual("r(b d)", Outline(r));
    }

    [TestMethod]
    [DataRow(true)]
    [DataRow(false)]
    public void LongListsCanBeLoopedOverEditedAndEmptied(bool search)
    {
        IElement r = Root($"<r>{string.Concat(Enumerable.Repeat("<k>t</k>", Many))}{string.Concat(Enumerable.Repeat("<z/>", Many))}</r>");
        INodeList list = search ? r.GetElementsByTagName("k") : r.ChildNodes;
        INode expected = r.FirstChild;
        for (int i = 0; i < list.Length; i++, expected = expected.NextSibling)
        {
            Assert.AreSame(expected, list.Item(i));
            ((IElement)expected).SetAttribute("seen", "yes");
            expected.FirstChild?.NodeValue = "u";
        }

        for (int i = list.Length - 1; i > 0; i--)
        {
            Assert.AreSame(list.Item(i).PreviousSibling, list.Item(i - 1));
        }

        while (list.Length > 0)
        {
            r.RemoveChild(list.Item(0));
        }

        Assert.HasCount(search ? Many : 0, r.ChildNodes);
    }

    [TestMethod]
    [DataRow("replace")]
    [DataRow("wrap")]
    [DataRow("double")]
    [DataRow("rename")]
    public void ALoopThatInsertsMatchesDoesNotSearchAgainEachTime(string edit)
    {
        const int Count = 4000;
        IDocument document = DOMParser.Parse($"<r>{string.Concat(Enumerable.Repeat("<k><v/></k> <z/>", Count))}</r>");
        INodeList list = document.GetElementsByTagName("k");
        long before = GC.GetAllocatedBytesForCurrentThread();
        for (int i = 0; i < list.Length; i += edit is "double" or "rename" ? 2 : 1)
        {
            INode match = list.Item(i);
            _ = edit switch
            {
                "replace" => match.ParentNode.ReplaceChild(match.CloneNode(true), match),
                "wrap" => match.ParentNode.InsertBefore(document.CreateElement("w"), match).AppendChild(match),
                "double" => match.AppendChild(document.CreateElement("k")),
                _ => W3cDom.Level3.DocumentLevel3.RenameNode(document, match.FirstChild, null, "k"),
            };
        }

        Assert.IsLessThan(Count * 4000, GC.GetAllocatedBytesForCurrentThread() - before);
        Assert.AreEqual(edit is "double" or "rename" ? 2 * Count : Count, list.Length);
        CollectionAssert.AreEqual(document.DescendantElements().Where(element => element.TagName == "k").ToList(), list.ToList());
    }
}
