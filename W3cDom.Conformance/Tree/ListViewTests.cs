using W3cDom.Level3;
using static W3cDom.Conformance.Tree.Dom;

namespace W3cDom.Conformance.Tree;

[TestClass]
public class ListViewTests
{
    [TestMethod]
    [DataRow("<r/>")]
    [DataRow("<r a='1' b='2'><k/>t</r>")]
    public void ListsStayLiveWhenTheyAreEmptiedAndFilledAgain(string xml)
    {
        IElement r = Root(xml);
        (INodeList children, INamedNodeMap attributes) = (r.ChildNodes, r.Attributes);
        children.ToList().ForEach(child => r.RemoveChild(child));
        attributes.ToList().ForEach(attribute => attributes.RemoveNamedItem(attribute.NodeName));
        Assert.AreEqual((0, 0, false, false), (children.Length, attributes.Length, r.HasChildNodes(), r.HasAttributes()));

        attributes.SetNamedItem(r.OwnerDocument.CreateAttribute("c"));
        r.Add("n");
        Assert.AreEqual(("n", "c", "<r c=\"\"><n/></r>"), (Names(children), Names(attributes), r.ToString()));
    }

    [TestMethod]
    public void AMapStaysWithItsElementWhenTheFirstAttributeMovesToAnother()
    {
        IElement r = Root("<r a='1' b='2'><k/></r>");
        INamedNodeMap attributes = r.Attributes;
        r.FirstChild.Attributes.SetNamedItem(attributes.RemoveNamedItem("a"));
        attributes.SetNamedItem(r.OwnerDocument.CreateAttribute("c"));
        Assert.AreEqual(("b c", "a"), (Names(attributes), Names(r.FirstChild.Attributes)));
    }

    [TestMethod]
    public void ACloneHasListsOfItsOwn()
    {
        IElement r = Root("<r a='1'><k/></r>");
        (INodeList children, INamedNodeMap attributes) = (r.ChildNodes, r.Attributes);
        var copy = (IElement)r.CloneNode(deep: true);
        copy.Add("n");
        copy.SetAttribute("b", "2");
        Assert.AreEqual(("k", "a"), (Names(children), Names(attributes)));
        Assert.AreEqual(("k n", "a b"), (Names(copy.ChildNodes), Names(copy.Attributes)));
    }

    [TestMethod]
    [DataRow(0)]
    [DataRow(100)]
    public void TheChildrenOfAnAttributeFollowItsValue(int appended)
    {
        IAttr a = Root("<r a='1'/>").GetAttributeNode("a");
        INodeList children = a.ChildNodes;
        for (int i = 0; i < appended; i++)
        {
            a.AppendChild(a.OwnerDocument.CreateTextNode("x"));
        }

        Assert.AreEqual(appended + 1, children.Length);
        a.Value = "2";
        Assert.AreEqual((1, "2", "2"), (children.Length, children[0].NodeValue, a.Value));
        Assert.AreSame(a, children[0].ParentNode);
        a.Value = string.Empty;
        Assert.AreEqual((0, string.Empty), (children.Length, a.Value));
    }

    [TestMethod]
    public void ForeachVisitsWhatTheIndexedLoopVisitsWhileChildrenChange()
    {
        static IEnumerable<INode> Indexed(INodeList list)
        {
            for (int i = 0; i < list.Length; i++)
            {
                yield return list.Item(i);
            }
        }

        static string Visit(int seed, Func<INodeList, IEnumerable<INode>> loop)
        {
            var random = new Random(seed);
            IElement r = Root($"<r>{string.Concat(Enumerable.Range(0, 30).Select(i => $"t{i}<k{i}/>"))}</r>");
            List<string> seen = [];
            foreach (INode node in loop(r.ChildNodes))
            {
                seen.Add(node.NodeValue ?? node.NodeName);
                if (random.Next(5) == 0)
                {
                    NewDocument().AdoptNode(r);
                }

                INode other = r.ChildNodes[random.Next(r.ChildNodes.Length)];
                _ = random.Next(8) switch
                {
                    0 => r.RemoveChild(node),
                    1 => r.RemoveChild(other),
                    2 => r.InsertBefore(r.OwnerDocument.CreateComment($"c{seen.Count}"), other),
                    3 => r.AppendChild(node),
                    _ => node,
                };
            }

            return string.Join(' ', seen);
        }

        for (int seed = 0; seed < 50; seed++)
        {
            Assert.AreEqual(Visit(seed, Indexed), Visit(seed, list => list));
        }
    }

    [TestMethod]
    public void ATextHasNoChildAtAnyIndex()
    {
        INodeList none = Root("<r>t</r>").FirstChild.ChildNodes;
        Assert.IsNull(none.Item(-1) ?? none.Item(0) ?? none.Item(int.MaxValue));
        Assert.IsEmpty(none);
    }
}
