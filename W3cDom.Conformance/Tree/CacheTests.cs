using W3cDom.Level3;
using static W3cDom.Conformance.Tree.Dom;

namespace W3cDom.Conformance.Tree;

/// <summary>Loops that defeat a simple cache. Where a search or a copy for each step would allocate, the bytes allocated show it.</summary>
[TestClass]
public sealed class CacheTests
{
    private const int Count = 4000;

    [TestMethod]
    [DataRow(40, false)]
    [DataRow(128, false)]
    [DataRow(129, true)]
    public void OneLookUpIndexesOnlyVeryManyAttributes(int count, bool isIndexed)
    {
        IElement r = Root($"<r{string.Concat(Enumerable.Range(0, count).Select(i => $" a{i}='{i}'"))}/>");
        string last = $"a{count - 1}";
        Assert.AreEqual("v", Root("<r k='v'/>").GetAttribute("k"));
        long before = GC.GetAllocatedBytesForCurrentThread();

        string value = r.GetAttribute(last);

        Assert.AreEqual(isIndexed, GC.GetAllocatedBytesForCurrentThread() - before > 2000);
        Assert.AreEqual(($"{count - 1}", string.Empty), (value, r.GetAttribute("missing")));
    }

    [TestMethod]
    public void AnIdCanMoveAfterTwoThreadsMadeTheFirstSearch()
    {
        for (int round = 0; round < 20; round++)
        {
            IDocument document = Parse($"<r><k xml:id='a'/>{string.Concat(Enumerable.Range(0, 2000).Select(i => $"<z xml:id='z{i}'/>"))}</r>");
            using var start = new Barrier(2);
            Task.WaitAll([.. Enumerable.Range(0, 2).Select(_ => Task.Factory.StartNew(Search, TaskCreationOptions.LongRunning))]);

            IElement old = document.GetElementById("a");
            IAttr id = old.RemoveAttributeNode(old.GetAttributeNode("xml:id"));
            id.Value = "b";
            IElement fresh = document.CreateElement("k");
            fresh.SetAttributeNodeNS(id);
            document.DocumentElement.AppendChild(fresh);
            Assert.IsNull(document.GetElementById("a"));
            Assert.AreSame(fresh, document.GetElementById("b"));

            void Search()
            {
                start.SignalAndWait();
                Assert.IsNotNull(document.GetElementById("a"));
            }
        }
    }

    [TestMethod]
    [DataRow(true)]
    [DataRow(false)]
    public void ATemplateIsFoundAmongItsClones(bool changeIds)
    {
        IDocument document = Parse("<r><k xml:id='t'><v/></k></r>");
        INode template = document.DocumentElement.FirstChild;
        AssertLinear(i =>
        {
            Assert.AreSame(template, document.GetElementById("t"));
            var clone = (IElement)document.DocumentElement.AppendChild(template.CloneNode(true));
            clone.SetAttribute(changeIds ? "xml:id" : "n", $"c{i}");
        });
        template.Remove();
        Assert.AreSame(changeIds ? null : document.DocumentElement.FirstChild, document.GetElementById("t"));
    }

    [TestMethod]
    [DataRow(true)]
    [DataRow(false)]
    public void ManyListsFollowAppends(bool held)
    {
        const int Lists = 100;
        IElement r = Root("<r/>");
        INodeList[] lists = [.. Enumerable.Range(0, Lists).Select(i => r.GetElementsByTagName($"n{i}"))];
        string[] names = [.. Enumerable.Range(0, Lists).Select(i => $"n{i}")];
        AssertLinear(i =>
        {
            r.Add(names[i % Lists]);
            Assert.AreEqual(i + 1, Enumerable.Range(0, Lists).Sum(n => (held ? lists[n] : r.GetElementsByTagName(names[n])).Length));
        });
    }

    [TestMethod]
    public void AppendingCopiesNothingAndKeepsTheLength()
    {
        IElement r = Root("<r>a</r>");
        var text = (IText)r.FirstChild;
        AssertLinear(i =>
        {
            text.AppendData("0123456789");
            Assert.AreEqual(1 + (10 * (i + 1)), text.Length);
        });
        string expected = "a" + string.Concat(Enumerable.Repeat("0123456789", Count));
        Assert.AreEqual($"<r>{expected}</r>", r.CloneNode(true).ToString());
        text.AppendData("!");
        Assert.IsFalse(text.HasChildNodes());
        Assert.AreEqual(expected + "!", r.TextContent);
    }

    [TestMethod]
    [DataRow("front")]
    [DataRow("middle")]
    [DataRow("anywhere")]
    public void FarSiblingsAreComparedRightlyBetweenEdits(string where)
    {
        var random = new Random(3);
        IElement r = Root($"<r>{string.Concat(Enumerable.Repeat("<k/>", 200))}</r>");
        List<INode> model = [.. r.ChildNodes];
        for (int i = 0; i < Count; i++)
        {
            INode node = i % 5 == 0 ? model[random.Next(model.Count)] : r.OwnerDocument.CreateElement("k");
            model.Remove(node);
            int at = where switch { "front" => 0, "middle" => 100, _ => random.Next(model.Count) };
            model.Insert(at, r.InsertBefore(node, model[at]));
            (int x, int y) = (i % 2 == 0 ? at : random.Next(model.Count), random.Next(model.Count));
            DocumentPosition expected = x == y ? DocumentPosition.None : x < y ? DocumentPosition.Following : DocumentPosition.Preceding;
            Assert.AreEqual(expected, model[x].CompareDocumentPosition(model[y]));
        }
    }

    // The second half of a quadratic loop costs three times as much as the first.
    private static void AssertLinear(Action<int> step)
    {
        long first = BytesFor(0);
        Assert.IsLessThan(2 * first, BytesFor(Count / 2));

        long BytesFor(int from)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            for (int i = from; i < from + (Count / 2); i++)
            {
                step(i);
            }

            return GC.GetAllocatedBytesForCurrentThread() - before;
        }
    }
}
