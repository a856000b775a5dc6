using W3cDom.Events;
using W3cDom.Level3;
using W3cDom.Ranges;
using static W3cDom.Conformance.Tree.Dom;

namespace W3cDom.Conformance.Events;

/// <summary>What the spec says of mutation events, and the edits that Xerces lacks. <see cref="EditTableTests"/> has the others.</summary>
[TestClass]
public sealed class MutationEventTests
{
    private readonly Scene scene = new();

    [TestMethod]
    public void FiveOfTheSevenBubbleAndNoneCanBeCancelled()
    {
        HashSet<(string, bool, bool)> heard = [];
        foreach (string type in Scene.Types)
        {
            scene.Doc.AddEventListener(type, e => heard.Add((e.Type, e.Bubbles, e.Cancelable)), useCapture: true);
        }

        scene.Run("s appendChild c; t data 'x; k value 'x");
        Assert.IsTrue(heard.SetEquals(Scene.Types.Select(type => (type, !type.EndsWith("Document", StringComparison.Ordinal), false))));
    }

    [TestMethod]
    public void ARemovalIsToldBeforeAndAnInsertionAfter()
    {
        List<string> parents = [];
        Array.ForEach(Scene.Types, type => scene["c"].AddEventListener(type, e => parents.Add(e.Target.ParentNode.NodeName)));
        scene.Run("s appendChild c");
        Assert.AreEqual("r r s s", string.Join(' ', parents));
    }

    [TestMethod]
    public void ARefusedCallCausesNoEvent() =>
        Assert.IsEmpty(scene.Record(() => Raises(DOMExceptionCode.HierarchyRequest, () => scene["a"].Append(scene["c"], scene["r"]))));

    [TestMethod]
    public void InnerXmlIsOneEdit() => Assert.AreEqual(
        "Removed t (a), RemovedFromDocument t, Inserted x (a), InsertedIntoDocument x, InsertedIntoDocument y, Subtree a",
        scene.Record(() => ((IElement)scene["a"]).InnerXml = "<x><y/></x>"));

    [TestMethod]
    public void ReplaceWithIsOneEdit() => Assert.AreEqual(
        "Removed c (r), RemovedFromDocument c, Removed t (a), RemovedFromDocument t, "
        + "Inserted t (r), InsertedIntoDocument t, Subtree r, Subtree a",
        scene.Record(() => scene["c"].ReplaceWith(scene["t"])));

    [TestMethod]
    public void AChildThatReplacesItsSiblingsIsRemovedOnce() => Assert.AreEqual(
        "Removed t (a), RemovedFromDocument t, Inserted t (a), InsertedIntoDocument t, Subtree a",
        scene.Record(() => scene["a"].ReplaceChildren(scene["t"])));

    [TestMethod]
    public void ARangeTellsOfWhatItDeletes()
    {
        IRange range = scene.Doc.CreateRange();
        range.SetStart(scene["t"], 1);
        range.SetEndAfter(scene["c"]);
        scene["b"].Remove();
        string expected = "Removed c (r), RemovedFromDocument c, CharacterData t tea>t, Subtree t, Subtree r";
        Assert.AreEqual(expected, scene.Record(range.DeleteContents));
    }

    [TestMethod]
    public void ATextThatIsSplitAtReferencesStaysInItsPlace()
    {
        scene.Doc.ProcessingOptions = ProcessingOptions.ParseEntities;
        Assert.AreEqual(
            "CharacterData t tea>x&e;, CharacterData t x&e;>x, Inserted e (a), InsertedIntoDocument e, InsertedIntoDocument #text, "
            + "Subtree t, Subtree a",
            scene.Run("t data 'x&e;"));
        Assert.AreEqual("Attr b (d) 1 @d own>xent, Subtree b", scene.Run("b setAttribute 'd 'x&e;"));
    }

    [TestMethod]
    public void AnAttributeHearsOfATextThatNobodyHasAskedFor()
    {
        IAttr attribute = Root("<r k='1'/>").GetAttributeNode("k");
        List<string> removed = [];
        attribute.AddEventListener("DOMNodeRemoved", e => removed.Add(e.Target.NodeValue));
        attribute.Value = "2";
        attribute.OwnerElement.SetAttribute("k", "3");
        Assert.AreEqual("1 2", string.Join(' ', removed));
    }

    [TestMethod]
    public void MutationListenersWorkInADocumentThatHadNone()
    {
        IElement element = Root("<r><a>t</a></r>");
        List<string> heard = [];
        element.FirstChild.FirstChild.AddEventListener("DOMNodeInsertedIntoDocument", e => heard.Add(e.Target.NodeValue));
        IDocument other = NewDocument();
        other.DocumentElement.AppendChild(other.AdoptNode(element));
        Assert.AreEqual("t", Assert.ContainsSingle(heard));
    }

    [TestMethod]
    public void AListenerThatRemovesTheLeavingNodeIsToldOnce()
    {
        scene["c"].AddEventListener("DOMNodeRemoved", e => e.Target.Remove());
        string heard = scene.Record(() => Raises(DOMExceptionCode.NotFound, () => scene["r"].RemoveChild(scene["c"])));
        Assert.AreEqual("Removed c (r), RemovedFromDocument c, Subtree r", heard);
    }

    [TestMethod]
    public void ACallChecksAgainAfterAListener()
    {
        scene["a"].AddEventListener("DOMNodeRemoved", _ => scene["a"].AppendChild(scene["s"]));
        Raises(DOMExceptionCode.HierarchyRequest, () => scene["s"].Append("first", scene["a"]));
        Assert.AreEqual("r(a('tea' s([x])) b #comment p)", Outline(scene["r"]));
    }

    [TestMethod]
    public void NormalizingEndsThoughAListenerKeepsAddingWork()
    {
        IDocument doc = Parse("<r>a<!--c--></r>");
        doc.DocumentElement.Append("b", "c");
        doc.DomConfig.SetParameter("comments", false);
        doc.AddEventListener("DOMNodeRemoved", _ => doc.DocumentElement.Append(doc.CreateComment("more"), string.Empty));
        doc.NormalizeDocument();
        Assert.AreEqual("abc", doc.DocumentElement.FirstChild.NodeValue);
    }

    [TestMethod]
    [DataRow(1)]
    [DataRow(2)]
    public void ListenersThatRunAwayAreStoppedAndLogged(int editsEach)
    {
        IDocument doc = NewDocument();
        var log = new ErrorLog(doc);
        doc.AddEventListener("DOMNodeInserted", _ => Enumerable.Range(0, editsEach).ToList().ForEach(_ => doc.DocumentElement.Add("a")));
        for (int round = 1; round <= 2; round++)
        {
            doc.DocumentElement.Add("a");
            Assert.HasCount(round, log.Entries);
            Assert.Contains("200 deep, the last being \"DOMNodeInserted\" at <a>", log.Entries[^1].Message);
            Assert.AreEqual(round * (1 + (200 * editsEach)), doc.DocumentElement.ChildNodes.Length);
        }
    }

    [TestMethod]
    public void ADeepTreeNeedsNoDeepStack()
    {
        const int Depth = 100_000;
        IDocument doc = NewDocument();
        List<string> heard = [];
        doc.AddEventListener("DOMAttrModified", e => heard.Add(e.Type));
        IElement leaf = doc.DocumentElement;
        for (int i = 0; i < Depth; i++)
        {
            leaf = leaf.Add("a");
        }

        leaf.AddEventListener("DOMNodeRemovedFromDocument", e => heard.Add(e.Type));
        leaf.SetAttribute("k", "1");
        doc.DocumentElement.Remove();
        Assert.AreEqual("DOMAttrModified DOMNodeRemovedFromDocument", string.Join(' ', heard));
    }

    [TestMethod]
    public void EditsAllocateNothingForListenersOfOtherTypesOrThoseThatHaveGone()
    {
        IDocument doc = Parse("<r><a><b/></a></r>");
        Action<IEvent> listener = _ => Assert.Fail();
        doc.AddEventListener("x", listener);
        doc.AddEventListener("DOMNodeInserted", listener);
        doc.RemoveEventListener("DOMNodeInserted", listener);
        IElement root = doc.DocumentElement;
        root.AppendChild(root.RemoveChild(root.FirstChild));

        long before = GC.GetAllocatedBytesForCurrentThread();
        root.AppendChild(root.RemoveChild(root.FirstChild));
        Assert.AreEqual(before, GC.GetAllocatedBytesForCurrentThread());
    }
}
