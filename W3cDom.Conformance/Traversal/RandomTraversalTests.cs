using W3cDom.Traversal;
using static W3cDom.Conformance.Tree.Dom;

namespace W3cDom.Conformance.Traversal;

/// <summary>Holds iterators to a flat list, and walkers to a filtered tree, both made afresh by recursion.</summary>
[TestClass]
public class RandomTraversalTests
{
    [TestMethod]
    [DataRow(2)]
    [DataRow(30)]
    public void IteratorsKeepTheirPlaceInTheListWhileNodesMove(int iterators)
    {
        for (int seed = 0; seed < 100; seed++)
        {
            var random = new Random(seed);
            List<INode> nodes = RandomTree(random);
            ListModel[] models = [.. Enumerable.Range(0, iterators).Select(_ => new ListModel(nodes[random.Next(6)]))];
            for (int step = 0; step < 400; step++)
            {
                INode node = nodes[random.Next(1, nodes.Count)];
                INode parent = nodes[random.Next(nodes.Count)];
                if (random.Next(8) > 0)
                {
                    models[random.Next(iterators)].Step(forwards: random.Next(3) > 0, $"seed {seed}, step {step}");
                }
                else if (!Flatten(node).Contains(parent))
                {
                    Array.ForEach(models, model => model.Removing(node));
                    _ = random.Next(5) == 0 ? node.ParentNode?.RemoveChild(node) : parent.InsertBefore(node, parent.ChildNodes.FirstOrDefault(child => child != node && random.Next(2) == 0));
                }
            }
        }
    }

    [TestMethod]
    public void EachMoveOfAWalkerFollowsTheFilteredTree()
    {
        for (int seed = 0; seed < 200; seed++)
        {
            List<INode> nodes = RandomTree(new Random(seed));
            INode root = nodes[seed % 3];
            List<INode> shown = [root, .. Below(root)];
            ITreeWalker walker = root.OwnerDocument.CreateTreeWalker(root, WhatToShow.All, Judge);
            foreach (INode node in shown)
            {
                INode parent = shown.Find(candidate => ChildrenOf(candidate).Contains(node));
                List<INode> siblings = parent is null ? [node] : ChildrenOf(parent);
                Check(walker.ParentNode, parent, upwards: true);
                Check(walker.FirstChild, ChildrenOf(node).FirstOrDefault());
                Check(walker.LastChild, ChildrenOf(node).LastOrDefault());
                Check(walker.PreviousSibling, siblings.ElementAtOrDefault(siblings.IndexOf(node) - 1));
                Check(walker.NextSibling, siblings.ElementAtOrDefault(siblings.IndexOf(node) + 1));
                Check(walker.PreviousNode, shown.ElementAtOrDefault(shown.IndexOf(node) - 1), upwards: true);
                Check(walker.NextNode, shown.ElementAtOrDefault(shown.IndexOf(node) + 1));

                void Check(Func<INode> move, INode expected, bool upwards = false)
                {
                    expected = upwards && expected == root && Judge(root) != FilterResult.Accept ? null : expected;
                    walker.CurrentNode = node;
                    Assert.AreSame(expected, move(), $"seed {seed}, {move.Method.Name}");
                    Assert.AreSame(expected ?? node, walker.CurrentNode);
                }
            }
        }
    }

    private static FilterResult Judge(INode node) => Enum.Parse<FilterResult>(node.NodeName);

    private static List<INode> Flatten(INode node) => [node, .. node.ChildNodes.SelectMany(Flatten)];

    private static List<INode> ChildrenOf(INode node) =>
        [.. node.ChildNodes.SelectMany(child => Judge(child) switch { FilterResult.Accept => [child], FilterResult.Skip => ChildrenOf(child), _ => [] })];

    private static IEnumerable<INode> Below(INode node) => ChildrenOf(node).SelectMany(child => Below(child).Prepend(child));

    private static List<INode> RandomTree(Random random)
    {
        string[] names = ["Accept", "Accept", "Accept", "Skip", "Skip", "Reject"];
        IDocument document = NewDocument();
        List<INode> nodes = [];
        for (int i = 0; i < 30; i++)
        {
            INode parent = i == 0 ? document.DocumentElement : nodes[random.Next(i)];
            nodes.Add(parent.AppendChild(document.CreateElement(names[random.Next(names.Length)])));
        }

        return nodes;
    }

    private sealed class ListModel(INode root)
    {
        private readonly INodeIterator iterator = root.OwnerDocument.CreateNodeIterator(root, WhatToShow.All, Judge);
        private (INode Reference, bool IsAfter) place = (root, false);

        public void Step(bool forwards, string where)
        {
            List<INode> list = Flatten(root);
            int gap = list.IndexOf(place.Reference) + (place.IsAfter ? 1 : 0);
            INode expected = (forwards ? list.Skip(gap) : list.Take(gap).Reverse()).FirstOrDefault(node => Judge(node) == FilterResult.Accept);
            place = expected is null ? place : (expected, forwards);
            Assert.AreSame(expected, forwards ? iterator.NextNode() : iterator.PreviousNode(), where);
        }

        public void Removing(INode node)
        {
            List<INode> list = Flatten(root);
            List<INode> leaving = Flatten(node);
            if (list.IndexOf(node) is > 0 and int start && leaving.Contains(place.Reference))
            {
                int end = start + leaving.Count;
                place = !place.IsAfter && end < list.Count ? (list[end], false) : (list[start - 1], true);
            }
        }
    }
}
