namespace W3cDom.Conformance.Tree;

/// <summary>
/// Only long lists remember their way back, and only once it is asked for. So these lists grow and shrink, and are looked at sparingly.
/// </summary>
[TestClass]
public class WayBackTests
{
    public static IEnumerable<int> Seeds => Enumerable.Range(1, 8);

    [TestMethod]
    [DynamicData(nameof(Seeds))]
    public void NeighboursAreRightAfterAnyEdits(int seed)
    {
        var random = new Random(seed);
        for (int round = 0; round < 300; round++)
        {
            IElement parent = ParentOf(random.Next(40));
            List<INode> children = Forwards(parent);
            int insertsInTen = random.Next(2, 9);
            for (int edits = random.Next(60); edits > 0; edits--)
            {
                int index = random.Next(3) switch { 0 => 0, 1 => children.Count, _ => random.Next(children.Count + 1) };
                if (children.Count == 0 || random.Next(10) < insertsInTen)
                {
                    children.Insert(index, parent.InsertBefore(parent.OwnerDocument.CreateComment("c"), children.ElementAtOrDefault(index)));
                }
                else
                {
                    INode removed = parent.RemoveChild(children[Math.Min(index, children.Count - 1)]);
                    children.Remove(removed);
                    Assert.IsNull(removed.ParentNode ?? removed.PreviousSibling ?? removed.NextSibling);
                }

                if (random.Next(8) == 0)
                {
                    int asked = random.Next(children.Count + 1);
                    INode before = asked == children.Count ? parent.LastChild : children[asked].PreviousSibling;
                    Assert.AreSame(children.ElementAtOrDefault(asked - 1), before);
                }
            }

            CollectionAssert.AreEqual(children, Forwards(parent));
            CollectionAssert.AreEqual(children, Backwards(parent));
        }
    }

    [TestMethod]
    [DynamicData(nameof(Seeds))]
    public void AttributesKeepTheirOrderAndOwnerAfterAnyEdits(int seed)
    {
        var random = new Random(seed);
        for (int round = 0; round < 100; round++)
        {
            List<string> names = [.. Enumerable.Range(0, random.Next(50)).Select(i => $"a{i}")];
            IElement element = DOMParser.Parse($"<r{string.Concat(names.Select(name => $" {name}='1'"))}/>").DocumentElement;
            for (int edits = random.Next(60); edits > 0; edits--)
            {
                string name = $"a{random.Next(50)}";
                if (names.Remove(name))
                {
                    Assert.IsNull(element.RemoveAttributeNode(element.GetAttributeNode(name)).OwnerElement);
                }
                else
                {
                    element.SetAttribute(name, "2");
                    names.Add(name);
                }
            }

            IAttr[] fromTheEnd = [.. Enumerable.Range(0, names.Count).Reverse().Select(i => (IAttr)element.Attributes.Item(i))];
            CollectionAssert.AreEqual(names, fromTheEnd.Reverse().Select(attribute => attribute.Name).ToList());
            Assert.IsTrue(fromTheEnd.All(attribute => attribute.OwnerElement == element));
        }
    }

    [TestMethod]
    public void ReadersThatRaceFindTheSameWayBack()
    {
        for (int round = 0; round < 50; round++)
        {
            IElement parent = ParentOf(2_000);
            var seen = new List<INode>[4];
            Parallel.For(0, seen.Length, reader => seen[reader] = reader == 0 ? Forwards(parent) : Backwards(parent));

            Assert.HasCount(2_000, seen[0]);
            Assert.IsTrue(seen.All(children => children.SequenceEqual(seen[0])));
        }
    }

    private static IElement ParentOf(int count) => DOMParser.Parse($"<r>{string.Concat(Enumerable.Repeat("<k/>", count))}</r>").DocumentElement;

    private static List<INode> Forwards(INode parent) => Chain(parent, parent.FirstChild, child => child.NextSibling);

    private static List<INode> Backwards(INode parent) => [.. Enumerable.Reverse(Chain(parent, parent.LastChild, child => child.PreviousSibling))];

    private static List<INode> Chain(INode parent, INode start, Func<INode, INode> step)
    {
        List<INode> children = [];
        for (INode child = start; child is not null; child = step(child))
        {
            Assert.AreSame(parent, child.ParentNode);
            Assert.IsLessThan(10_000, children.Count, "The chain is a loop.");
            children.Add(child);
        }

        return children;
    }
}
