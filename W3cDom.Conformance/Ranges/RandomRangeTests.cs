using W3cDom.Ranges;

namespace W3cDom.Conformance.Ranges;

/// <summary>Random edits beside a plain model, which keeps boundaries as numbers and visits all of them on each edit.</summary>
[TestClass]
public sealed class RandomRangeTests
{
    [TestMethod]
    public void BoundariesFollowEditsAsThePlainModelDoes()
    {
        for (int seed = 0; seed < 20; seed++)
        {
            var model = new Model(new Random(seed));
            for (int step = 0; step < 400; step++)
            {
                model.Step();
                Assert.IsTrue(model.Agrees, $"seed {seed}, step {step}");
            }
        }
    }

    private sealed class Model(Random random)
    {
        private static readonly string Xml = $"<r>{string.Concat(Enumerable.Repeat("<a>abcdefgh<b/>ij</a>klm", 40))}</r>";

        private readonly IDocument doc = DOMParser.Parse(Xml);
        private readonly Dictionary<IRange, (INode Node, int Offset)> points = [];

        public bool Agrees => points.All(point => (point.Key.StartContainer, point.Key.StartOffset) == point.Value && point.Key.Collapsed);

        public void Step()
        {
            INode node = Pick();
            int offset = random.Next(LengthOf(node) + 1);
            switch (random.Next(8), node)
            {
                case (0, IText text):
                    Replace(text, offset, random.Next(text.Length - offset + 1), random.Next(6));
                    break;
                case (1, IText text):
                    Split(text, offset);
                    break;
                case (0 or 1, _):
                    Insert(node, offset, doc.CreateTextNode("nopqrstu"));
                    break;
                case (2, _) when node != doc.DocumentElement:
                    Remove(node);
                    Insert(doc.DocumentElement, random.Next(LengthOf(doc.DocumentElement) + 1), node);
                    break;
                default:
                    IRange range = points.Count < 100 ? doc.CreateRange() : points.Keys.ElementAt(random.Next(points.Count));
                    range.SetStart(node, offset);
                    range.Collapse(toStart: true);
                    points[range] = (node, offset);
                    break;
            }
        }

        private static int LengthOf(INode node) => node is IText text ? text.Length : node.ChildNodes.Length;

        private static int IndexOf(INode node) => node.PreviousSibling is { } before ? IndexOf(before) + 1 : 0;

        private static bool Holds(INode ancestor, INode node) =>
            node is not null && (node == ancestor || Holds(ancestor, node.ParentNode));

        // Half of the picks are nodes that have a boundary, so that boundaries crowd and meet.
        private INode Pick()
        {
            bool isCrowded = points.Count > 0 && random.Next(2) == 0;
            INode node = isCrowded ? points.Values.ElementAt(random.Next(points.Count)).Node : doc.DocumentElement;
            while (node.HasChildNodes() && random.Next(4) > 0)
            {
                node = node.ChildNodes.Item(random.Next(LengthOf(node)));
            }

            return node;
        }

        private void Replace(IText text, int offset, int count, int length)
        {
            text.ReplaceData(offset, count, new string('x', length));
            Move((node, at) => node != text || at <= offset ? (node, at) : (node, at <= offset + count ? offset : at + length - count));
        }

        private void Split(IText text, int offset)
        {
            int index = IndexOf(text);
            INode tail = text.SplitText(offset);
            Move((node, at) => node == text && at > offset ? (tail, at - offset) : (node, at));
            Move((node, at) => (node, node == text.ParentNode && at > index ? at + 1 : at));
        }

        private void Insert(INode parent, int index, INode child)
        {
            parent.InsertBefore(child, parent.ChildNodes.Item(index));
            Move((node, at) => (node, node == parent && at > index ? at + 1 : at));
        }

        private void Remove(INode child)
        {
            (INode parent, int index) = (child.ParentNode, IndexOf(child));
            parent.RemoveChild(child);
            Move((node, at) => Holds(child, node) ? (parent, index) : (node, node == parent && at > index ? at - 1 : at));
        }

        private void Move(Func<INode, int, (INode Node, int Offset)> rule)
        {
            foreach ((IRange range, (INode node, int offset)) in points.ToArray())
            {
                points[range] = rule(node, offset);
            }
        }
    }
}
