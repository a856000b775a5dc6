using W3cDom.Conformance.Tree;
using W3cDom.Level3;
using static W3cDom.Conformance.Tree.Dom;

namespace W3cDom.Conformance.Level3;

[TestClass]
public sealed class ComparingTests
{
    private const DocumentPosition Order = DocumentPosition.Preceding | DocumentPosition.Following;

    [TestMethod]
    [DataRow("<r a='1' b='2'>x<c/></r>", "<r b='2' a='1'>x<c></c></r>", true)]
    [DataRow("<r a='1'/>", "<r a='2'/>", false)]
    [DataRow("<r a='1'/>", "<r b='1'/>", false)]
    [DataRow("<r/>", "<r a='1'/>", false)]
    [DataRow("<r><a/></r>", "<r><a/><a/></r>", false)]
    [DataRow("<r>x</r>", "<r><![CDATA[x]]></r>", false)]
    [DataRow("<!DOCTYPE r [<!ENTITY e 'x'>]><r a='&e;'/>", "<!DOCTYPE r [<!ENTITY e 'x'>]><r a='&e;'/>", true)]
    [DataRow("<!DOCTYPE r [<!ENTITY e 'x'>]><r a='&e;'/>", "<!DOCTYPE r [<!ENTITY e 'x'>]><r a='x'/>", false)]
    [DataRow("<!DOCTYPE r SYSTEM 'a'><r/>", "<!DOCTYPE r SYSTEM 'b'><r/>", false)]
    public void EqualityIsSymmetricAndCrossesImplementations(string first, string second, bool equal)
    {
        Assert.AreEqual(equal, Parse(first).IsEqualNode(Parse(second)));
        Assert.AreEqual(equal, Parse(second).IsEqualNode((INode)new ForeignDom().Wrap(Parse(first))));
    }

    [TestMethod]
    public void SiblingsDoNotCountForEquality()
    {
        INodeList twins = Root("<r><a/><a/></r>").ChildNodes;

        Assert.AreEqual((true, false, true, false), (twins[0].IsEqualNode(twins[1]), twins[0].IsSameNode(twins[1]), twins[0].IsSameNode(twins[0]), twins[0].IsEqualNode(null)));
    }

    [TestMethod]
    public void PositionsAgreeWithDocumentOrderForEveryPair()
    {
        IDocument doc = Parse("<!DOCTYPE r [<!ENTITY e '<x/>'><!ENTITY f 'y'><!NOTATION n SYSTEM 'n'>]><r a='1' b='2'><c><d/></c>t&e;<g/><h/></r>");
        INode[] nodes = [.. InOrder(doc)];

        foreach ((int i, int j) in nodes.SelectMany((_, i) => nodes.Select((_, j) => (i, j))))
        {
            DocumentPosition expected = i == j ? DocumentPosition.None
                : (i < j ? DocumentPosition.Following : DocumentPosition.Preceding)
                | (InOrder(nodes[i]).Contains(nodes[j]) ? DocumentPosition.ContainedBy : 0)
                | (InOrder(nodes[j]).Contains(nodes[i]) ? DocumentPosition.Contains : 0);
            Assert.AreEqual(expected, nodes[i].CompareDocumentPosition(nodes[j]) & ~DocumentPosition.ImplementationSpecific, $"{i} and {j}");
        }
    }

    [TestMethod]
    public void UnconnectedTreesHaveOneOrderForAllTheirNodes()
    {
        (IDocument a, IDocument b) = (NewDocument(), NewDocument());

        DocumentPosition position = a.CompareDocumentPosition(b);

        Assert.AreEqual(DocumentPosition.Disconnected | DocumentPosition.ImplementationSpecific, position & ~Order);
        Assert.AreEqual((position, position ^ Order), (a.FirstChild.CompareDocumentPosition(b.FirstChild), b.FirstChild.CompareDocumentPosition(a)));
    }

    private static IEnumerable<INode> InOrder(INode node)
    {
        IEnumerable<INode> attached = node is IDocumentType doctype ? doctype.Entities.Concat(doctype.Notations) : node.Attributes ?? Enumerable.Empty<INode>();
        return attached.Concat(node.ChildNodes).SelectMany(InOrder).Prepend(node);
    }
}
