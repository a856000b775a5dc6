using System.Runtime.CompilerServices;
using W3cDom.Level3;
using W3cDom.Ranges;

namespace W3cDom.Conformance.Ranges;

[TestClass]
public sealed class RangeTests
{
    private const string WithEntity = "<!DOCTYPE r [<!ENTITY e 'xyz'>]><r>ab<k>&e;</k>cd</r>";

    [TestMethod]
    public void ReadOnlyContentIsRefusedAndNothingChanges()
    {
        IDocument doc = DOMParser.Parse(WithEntity, new ParseOptions { ExpandEntityReferences = false });
        INode root = doc.DocumentElement;
        IRange around = Between(root.FirstChild, 1, root.LastChild, 1);
        INode inner = root.ChildNodes.Item(1).FirstChild.FirstChild;
        IRange within = Between(inner, 1, inner, 2);

        Refused(DOMExceptionCode.NoModificationAllowed, around.DeleteContents);
        Refused(DOMExceptionCode.NoModificationAllowed, () => within.ExtractContents());
        Refused(DOMExceptionCode.NoModificationAllowed, () => around.SurroundContents(doc.CreateElement("n")));
        Refused(DOMExceptionCode.NoModificationAllowed, () => within.InsertNode(doc.CreateElement("n")));

        Assert.Contains("<r>ab<k>&e;</k>cd</r>", doc.ToString());
        Assert.AreEqual("bxyzc", around.ToString());
        Assert.AreEqual("<k>yz</k>c", Between(inner, 1, root.LastChild, 1).CloneContents().ToString());
    }

    [TestMethod]
    public void NoRangeLiesInTheDtd()
    {
        IDocument doc = DOMParser.Parse(WithEntity);
        foreach (INode node in new[] { doc.Doctype, doc.Doctype.Entities.Item(0), doc.Doctype.Entities.Item(0).FirstChild })
        {
            RangeException error = Assert.ThrowsExactly<RangeException>(() => doc.CreateRange().SetStart(node, 0));
            Assert.AreEqual(RangeExceptionCode.InvalidNodeType, error.Code);
        }
    }

    [TestMethod]
    public void ADetachedRangeAndAnotherDocumentAreRefused()
    {
        IDocument other = DOMParser.Parse("<o/>");
        IRange range = DOMParser.Parse("<r/>").CreateRange();
        Refused(DOMExceptionCode.WrongDocument, () => range.SelectNode(other.DocumentElement));
        Refused(DOMExceptionCode.WrongDocument, () => range.InsertNode(other.CreateComment("c")));
        Refused(DOMExceptionCode.WrongDocument, () => range.CompareBoundaryPoints(CompareHow.EndToEnd, other.CreateRange()));

        range.Detach();
        Refused(DOMExceptionCode.InvalidState, () => _ = range.Collapsed);
        Refused(DOMExceptionCode.InvalidState, range.Detach);
    }

    [TestMethod]
    public void ARangeEditsAndFollowsAnAttribute()
    {
        IDocument doc = DOMParser.Parse("<r a='abcd'/>");
        IAttr attribute = doc.DocumentElement.GetAttributeNode("a");
        IRange range = Between(attribute.FirstChild, 1, attribute.FirstChild, 3);
        Refused(DOMExceptionCode.HierarchyRequest, () => range.SurroundContents(doc.CreateElement("n")));
        range.DeleteContents();
        range.InsertNode(doc.CreateTextNode("-"));
        Assert.AreEqual("a-d", attribute.Value);

        attribute.Value = "new";
        Assert.AreEqual<(INode, int)>((attribute, 0), (range.EndContainer, range.EndOffset));
    }

    [TestMethod]
    public void ARangeGoesWithAnAdoptedTree()
    {
        IText text = DOMParser.Parse("<r/>").CreateTextNode("abcd");
        IRange range = Between(text, 1, text, 3);
        IDocument other = DOMParser.Parse("<o/>");
        other.DocumentElement.AppendChild(other.AdoptNode(text));
        text.InsertData(2, "-");
        range.SurroundContents(other.CreateElement("n"));
        Assert.AreEqual("<o>a<n>b-c</n>d</o>", other.DocumentElement.ToString());
    }

    [TestMethod]
    public void DepthDoesNotOverflowTheStack()
    {
        const int Depth = 50_000;
        string xml = string.Concat(Enumerable.Repeat("<k>", Depth)) + "ab" + string.Concat(Enumerable.Repeat("</k>", Depth));
        IDocument doc = DOMParser.Parse(xml, new ParseOptions { MaxDepth = int.MaxValue });
        INode text = doc.GetElementsByTagName("k").Item(Depth - 1).FirstChild;
        IRange range = Between(text, 1, doc.DocumentElement, 1);
        Assert.AreEqual("b", range.ToString());
        Assert.IsTrue(range.ExtractContents().HasChildNodes());
        Assert.AreEqual("a", text.NodeValue);
    }

    [TestMethod]
    public void TheTreeDoesNotKeepADroppedRange()
    {
        IDocument doc = DOMParser.Parse("<r>abc</r>");
        WeakReference dropped = MakeAndEdit(doc);
        GC.Collect();
        Assert.IsFalse(dropped.IsAlive);
        GC.KeepAlive(doc);
    }

    [TestMethod]
    public void ReadersMayMakeRangesOnManyThreads()
    {
        INode root = DOMParser.Parse($"<r>{string.Concat(Enumerable.Repeat("<k/>", 2000))}</r>").DocumentElement;
        IRange[] ranges = [.. ParallelEnumerable.Range(1, 2000).AsOrdered().Select(i => Between(root, i, root, i))];
        root.RemoveChild(root.FirstChild);
        int[] offsets = [.. ranges.AsParallel().AsOrdered().Select(range => range.StartOffset)];
        CollectionAssert.AreEqual(Enumerable.Range(0, 2000).ToArray(), offsets);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference MakeAndEdit(IDocument doc)
    {
        var text = (IText)doc.DocumentElement.FirstChild;
        IRange range = Between(text, 1, text, 2);
        text.AppendData("d");
        return new WeakReference(range);
    }

    private static IRange Between(INode start, int startOffset, INode end, int endOffset)
    {
        IRange range = start.OwnerDocument.CreateRange();
        range.SetStart(start, startOffset);
        range.SetEnd(end, endOffset);
        return range;
    }

    private static void Refused(DOMExceptionCode code, Action call) =>
        Assert.AreEqual(code, Assert.ThrowsExactly<DOMException>(call).Code);
}
