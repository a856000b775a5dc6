using System.Runtime.CompilerServices;
using W3cDom.Level3;
using W3cDom.Traversal;
using static W3cDom.Conformance.Tree.Dom;

namespace W3cDom.Conformance.Traversal;

[TestClass]
public class NodeIteratorTests
{
    private const string WithEntity = "<!DOCTYPE r [<!ENTITY e '<i/>'>]><r k='v'>t<![CDATA[c]]><!--m--><?p?>&e;<z/></r>";

    [TestMethod]
    [DataRow(WhatToShow.All, true, "#document r r #text #cdata-section #comment p e i z")]
    [DataRow(WhatToShow.Element, true, "r i z")]
    [DataRow(WhatToShow.Element | WhatToShow.EntityReference, false, "r e z")]
    [DataRow(WhatToShow.Text | WhatToShow.Comment, true, "#text #comment")]
    [DataRow(WhatToShow.CDATASection | WhatToShow.ProcessingInstruction, true, "#cdata-section p")]
    [DataRow(WhatToShow.Document | WhatToShow.DocumentType, true, "#document r")]
    [DataRow(WhatToShow.Attribute | WhatToShow.Entity | WhatToShow.Notation, true, "")]
    public void ShowsTheTypesAskedForInBothDirections(WhatToShow types, bool expand, string expected)
    {
        IDocument document = Parse(WithEntity);
        INodeIterator iterator = document.CreateNodeIterator(document, types, null, expand);
        Assert.AreEqual((document, types, null, expand), (iterator.Root, iterator.WhatToShow, iterator.Filter, iterator.ExpandEntityReferences));
        Assert.AreEqual(expected, Names(Drain(iterator.NextNode)));
        Assert.AreEqual(expected, Names(Drain(iterator.PreviousNode).AsEnumerable().Reverse()));
    }

    [TestMethod]
    public void AnAttributeAsTheRootDoesNotLeadToTheNextAttribute()
    {
        IElement root = Root("<r a='1' b='2'/>");
        Assert.AreEqual("a #text", Names(Drain(root.OwnerDocument.CreateNodeIterator(root.GetAttributeNode("a")).NextNode)));
    }

    [TestMethod]
    public void RejectingANodeDoesNotHideItsChildren()
    {
        IDocument document = Parse("<r><a><b/></a></r>");
        INodeIterator iterator = document.CreateNodeIterator(document, WhatToShow.Element, node => node.NodeName == "a" ? FilterResult.Reject : FilterResult.Accept);
        Assert.AreEqual("r b", Names(Drain(iterator.NextNode)));
    }

    [TestMethod]
    public void MisuseRaisesTheSpecsErrors()
    {
        IDocument document = Parse("<r/>");
        Raises(DOMExceptionCode.NotSupported, () => document.CreateNodeIterator(null));
        INodeIterator iterator = document.CreateNodeIterator(document);
        iterator.Detach();
        Raises(DOMExceptionCode.InvalidState, () => iterator.NextNode());
        Raises(DOMExceptionCode.InvalidState, () => iterator.PreviousNode());
        iterator = document.CreateNodeIterator(document, WhatToShow.All, _ => iterator.NextNode() is null ? FilterResult.Skip : FilterResult.Accept);
        Raises(DOMExceptionCode.InvalidState, () => iterator.NextNode());
    }

    [TestMethod]
    public void AFilterThatThrowsLeavesTheIteratorWhereItWas()
    {
        IDocument document = Parse("<r><a/></r>");
        int calls = 0;
        INodeIterator iterator = document.CreateNodeIterator(document, WhatToShow.Element, _ => ++calls == 2 ? throw new FormatException() : FilterResult.Accept);
        iterator.NextNode();
        Assert.ThrowsExactly<FormatException>(iterator.NextNode);
        Assert.AreEqual("a", iterator.NextNode().NodeName);
    }

    [TestMethod]
    public void AFilterMayRemoveTheNodeThatItJudges()
    {
        IDocument document = Parse("<r><x><a/></x><b/><x/><c/></r>");
        INodeIterator iterator = document.CreateNodeIterator(document, WhatToShow.Element, node =>
        {
            bool unwanted = node.NodeName == "x";
            (unwanted ? node : null)?.Remove();
            return unwanted ? FilterResult.Skip : FilterResult.Accept;
        });
        Assert.AreEqual("r b c", Names(Drain(iterator.NextNode)));
    }

    [TestMethod]
    public void FollowsRemovalsThatOtherCallsMake()
    {
        IElement root = Root("<r><a>1</a><b k='v'/></r>");
        IDocument document = root.OwnerDocument;
        root.FirstChild.Append("2");
        INodeIterator overTexts = document.CreateNodeIterator(root, WhatToShow.Text);
        IAttr attribute = root.LastElementChild.GetAttributeNode("k");
        INodeIterator overValue = document.CreateNodeIterator(attribute, WhatToShow.Text);
        Assert.AreEqual(("1", "2", "v"), (overTexts.NextNode().NodeValue, overTexts.NextNode().NodeValue, overValue.NextNode().NodeValue));
        root.Normalize();
        attribute.Value = "w";
        Assert.AreEqual(("12", "w"), (overTexts.PreviousNode().NodeValue, overValue.NextNode().NodeValue));
    }

    [TestMethod]
    [DataRow(1)]
    [DataRow(20)]
    public void FollowsItsRootIntoAnotherDocument(int count)
    {
        IElement root = Root("<!DOCTYPE r [<!ENTITY e '<i/>'>]><r>&e;<a/>t</r>");
        INodeIterator[] iterators = [.. Enumerable.Range(0, count).Select(_ => root.OwnerDocument.CreateNodeIterator(root))];
        Array.ForEach(iterators, iterator => Drain(iterator.NextNode));
        NewDocument().AdoptNode(root);
        root.TextContent = "new";
        Assert.IsTrue(iterators.All(iterator => iterator.NextNode()?.NodeValue == "new"));
    }

    [TestMethod]
    public void TheDocumentDoesNotKeepADroppedIteratorAlive()
    {
        IDocument document = Parse("<r><a/><b/></r>");
        WeakReference[] dropped = Abandon(document, 100);
        document.DocumentElement.LastChild.Remove();
        dropped = [.. dropped, .. Abandon(document, 3)];
        GC.Collect();
        Assert.IsFalse(dropped.Any(iterator => iterator.IsAlive));
        GC.KeepAlive(document);
    }

    [TestMethod]
    public void IteratorsMadeOnManyThreadsAllFollowManyRemovals()
    {
        const int Count = 50_000;
        IElement root = Root($"<r>{string.Concat(Enumerable.Repeat("<a><b/></a>", Count))}</r>");
        INodeIterator[] iterators = new INodeIterator[Count];
        Parallel.For(0, Count, i =>
        {
            iterators[i] = root.OwnerDocument.CreateNodeIterator(root.Children[i]);
            Drain(iterators[i].NextNode);
        });
        foreach (IElement child in root.Children)
        {
            child.ReplaceChildren();
        }

        Assert.IsTrue(iterators.All(iterator => iterator.PreviousNode() == iterator.Root));
    }

    [TestMethod]
    public void AVeryDeepTreeIsTraversedWithoutRecursion()
    {
        const int Depth = 100_000;
        IElement root = NewDocument().DocumentElement;
        root.InnerXml = string.Concat(Enumerable.Repeat("<a>", Depth)) + "t" + string.Concat(Enumerable.Repeat("</a>", Depth));
        Assert.HasCount(Depth + 2, Drain(root.OwnerDocument.CreateNodeIterator(root).NextNode));
        ITreeWalker walker = root.OwnerDocument.CreateTreeWalker(root, WhatToShow.Text);
        Assert.AreEqual("t", walker.LastChild().NodeValue);
        Assert.IsNull(walker.NextSibling() ?? walker.PreviousNode() ?? walker.ParentNode());
    }

    internal static List<INode> Drain(Func<INode> step)
    {
        List<INode> nodes = [];
        while (step() is { } node)
        {
            nodes.Add(node);
        }

        return nodes;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference[] Abandon(IDocument document, int count) => [.. Enumerable.Repeat(document, count).Select(each => Abandon(each))];

    private static WeakReference Abandon(IDocument document)
    {
        INodeIterator iterator = document.CreateNodeIterator(document.DocumentElement);
        iterator.NextNode();
        iterator.NextNode();
        return new WeakReference(iterator);
    }
}
