using System.Text;
using W3cDom.Level3;

namespace W3cDom.Conformance.Tree;

/// <summary>A walk in document order makes nodes ahead of itself. A walk backwards does not, and so is the reference.</summary>
[TestClass]
public class ReadAheadTests
{
    private const int Records = 5_000;

    private static readonly string[] Leaves = ["t", "\n  ", new string('x', 100), "<!--c-->", "<?p d?>", "<![CDATA[<]]>", "&small;", "&large;"];
    private static readonly string[] Attributes = [string.Empty, string.Empty, " a='1'", " a='&small;-' b='2'", $" b='{new string('y', 100)}'"];

    public static IEnumerable<int> Seeds => Enumerable.Range(1, 6);

    [TestMethod]
    [DynamicData(nameof(Seeds))]
    public void NodesMadeAheadAreThoseThatATouchWouldMake(int seed)
    {
        IDocument walked = RandomDocument(seed);
        var random = new Random(seed);
        bool readsAttributes = seed % 2 == 0;
        List<INode> seen = [];
        Walk(walked, node =>
        {
            seen.Add(node);
            readsAttributes ^= random.Next(500) == 0;
            _ = readsAttributes ? node.Attributes?.Item(0) : null;
            _ = seed % 3 == 0 ? node.NodeValue : null;
        });

        CollectionAssert.AreEqual(DescribeBackwards(RandomDocument(seed)), DescribeBackwards(walked));
        int index = 0;
        Walk(walked, node => Assert.AreSame(seen[index++], node));
    }

    [TestMethod]
    [DynamicData(nameof(Seeds))]
    public void EditsAheadOfAWalkAreKept(int seed)
    {
        (IDocument touched, IDocument untouched) = (RandomDocument(seed), RandomDocument(seed));
        DescribeBackwards(touched);
        foreach (IDocument document in new[] { touched, untouched })
        {
            var random = new Random(seed);
            IElement root = document.DocumentElement;
            Walk(root, node =>
            {
                if (node.ParentNode == root && node.NextSibling?.NextSibling is IElement later && random.Next(10) == 0)
                {
                    later.SetAttribute("edited", "yes");
                    root.InsertBefore(random.Next(2) == 0 ? root.LastChild : later.CloneNode(deep: true), later);
                }
            });
        }

        CollectionAssert.AreEqual(DescribeBackwards(touched), DescribeBackwards(untouched));
    }

    [TestMethod]
    public void AdoptingALargeUntouchedTreeMovesEveryNode()
    {
        static string[] Adopted(IDocument source)
        {
            IDocument target = DOMImplementation.CreateDocument(null, null, null);
            target.AppendChild(target.AdoptNode(source.DocumentElement));
            return DescribeBackwards(target);
        }

        IDocument touched = RandomDocument(1);
        DescribeBackwards(touched);
        CollectionAssert.AreEqual(Adopted(touched), Adopted(RandomDocument(1)));
    }

    [TestMethod]
    public void ThreadsThatWalkTogetherSeeTheSameNodes()
    {
        for (int round = 0; round < 10; round++)
        {
            IDocument document = RandomDocument(round);
            using var start = new Barrier(4);
            List<INode> Read()
            {
                List<INode> seen = [];
                start.SignalAndWait();
                Walk(document, node => seen.AddRange([node, .. node.Attributes ?? Enumerable.Empty<INode>()]));
                return seen;
            }

            Task<List<INode>>[] readers = [.. Enumerable.Range(0, 4).Select(_ => Task.Factory.StartNew(Read, TaskCreationOptions.LongRunning))];
            Assert.IsTrue(readers.All(reader => reader.Result.SequenceEqual(readers[0].Result, ReferenceEqualityComparer.Instance)));
        }
    }

    [TestMethod]
    public void AWalkOfEverythingFindsLaterNodesAlreadyMade()
    {
        IElement root = RecordList();
        int madeOnTouch = 0;
        for (INode record = root.FirstChild; record is not null; record = record.NextSibling)
        {
            madeOnTouch += Allocated(() => _ = record.FirstChild) > 0 ? 1 : 0;
            Walk(record, _ => { });
        }

        Assert.IsLessThan(Records / 10, madeOnTouch);
    }

    [TestMethod]
    public void AProgramThatReadsOneFieldOfEachRecordDoesNotPayForTheOthers()
    {
        static void ReadFirstFields(IElement root)
        {
            for (INode record = root.FirstChild; record is not null; record = record.NextSibling)
            {
                _ = record.FirstChild.FirstChild;
            }
        }

        (IElement some, IElement all) = (RecordList(), RecordList());
        Assert.IsLessThan(Allocated(() => Walk(all, _ => { })) / 3, Allocated(() => ReadFirstFields(some)));
    }

    [TestMethod]
    public void LongValuesAreMadeAheadOnlyForAProgramThatReadsThem()
    {
        const int Length = 1_000;
        string xml = $"<r>{string.Concat(Enumerable.Repeat($"<k>{new string('x', Length)}</k>", Records))}</r>";
        int madeOnTouch = 0;
        Walk(Dom.Root(xml), node => madeOnTouch += Allocated(() => _ = node.NodeValue) > 0 ? 1 : 0);
        Assert.IsLessThan(Records / 10, madeOnTouch);

        IElement root = Dom.Root(xml);
        Assert.AreEqual(Length, root.FirstChild.FirstChild.NodeValue.Length);
        Assert.IsLessThan(Records * Length / 4, Allocated(() => Walk(root, _ => { })));
    }

    private static IElement RecordList() =>
        Dom.Root($"<r>{string.Concat(Enumerable.Repeat($"<k><a>1</a><b>{string.Concat(Enumerable.Repeat("<c>2</c>", 10))}</b></k>", Records))}</r>");

    private static long Allocated(Action work)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        work();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }

    private static void Walk(INode node, Action<INode> visit)
    {
        visit(node);
        for (INode child = node.FirstChild; child is not null; child = child.NextSibling)
        {
            Walk(child, visit);
        }
    }

    private static IDocument RandomDocument(int seed)
    {
        var random = new Random(seed);
        var xml = new StringBuilder($"<!DOCTYPE r [<!ATTLIST d z CDATA 'default'><!ENTITY small 's'><!ENTITY large \"{string.Concat(Enumerable.Repeat("<k a='1'><d>e</d></k>", 60))}\">]><r>");
        void AddContent(int count, int depth)
        {
            for (int i = 0; i < count; i++)
            {
                if (random.Next(3) == 0)
                {
                    xml.Append(Leaves[random.Next(Leaves.Length - (random.Next(20) == 0 ? 0 : 1))]);
                    continue;
                }

                char name = "kd"[random.Next(2)];
                xml.Append('<').Append(name).Append(Attributes[random.Next(Attributes.Length)]).Append('>');
                AddContent(depth == 0 ? 0 : random.Next(200) == 0 ? 100 : random.Next(4), depth - 1);
                xml.Append("</").Append(name).Append('>');
            }
        }

        AddContent(600, 4);
        return DOMParser.Parse(xml.Append("</r>").ToString(), new ParseOptions { ExpandEntityReferences = false, KeepPositions = true });
    }

    // All that can be seen of each node, last node first. Its links are checked on the way.
    private static string[] DescribeBackwards(IDocument document)
    {
        List<string> lines = [];
        void Describe(INode node, int depth)
        {
            Assert.AreSame(document, node.OwnerDocument ?? node);
            lines.Add($"{depth} {node.NodeName} {node.NodeValue} {node.SourcePosition} {(node as IAttr)?.Specified} {node.IsReadOnly}");
            for (INode child = node.LastChild, after = null; child is not null; (after, child) = (child, child.PreviousSibling))
            {
                Assert.AreSame(node, child.ParentNode);
                Assert.AreSame(after, child.NextSibling);
                Describe(child, depth + 1);
            }

            foreach (IAttr attribute in node.Attributes?.Cast<IAttr>() ?? [])
            {
                Assert.AreSame(node, attribute.OwnerElement);
                Describe(attribute, depth + 1);
            }
        }

        Describe(document, 0);
        return [.. lines];
    }
}
