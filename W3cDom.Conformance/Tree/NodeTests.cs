using static W3cDom.Conformance.Tree.Dom;

namespace W3cDom.Conformance.Tree;

[TestClass]
public class NodeTests
{
    private const string EveryKind = """
        <!DOCTYPE r [<!NOTATION n PUBLIC 'N' 'n.exe'><!ENTITY e 'x'>]><r a='v'>t<![CDATA[c]]><!--m--><?p d?>&e;</r>
        """;

    [TestMethod]
    [DataRow(NodeType.Element, 1, "r", null, typeof(IElement))]
    [DataRow(NodeType.Attribute, 2, "a", "v", typeof(IAttr))]
    [DataRow(NodeType.Text, 3, "#text", "t", typeof(IText))]
    [DataRow(NodeType.CDATASection, 4, "#cdata-section", "c", typeof(ICDATASection))]
    [DataRow(NodeType.EntityReference, 5, "e", null, typeof(IEntityReference))]
    [DataRow(NodeType.Entity, 6, "e", null, typeof(IEntity))]
    [DataRow(NodeType.ProcessingInstruction, 7, "p", "d", typeof(IProcessingInstruction))]
    [DataRow(NodeType.Comment, 8, "#comment", "m", typeof(IComment))]
    [DataRow(NodeType.Document, 9, "#document", null, typeof(IDocument))]
    [DataRow(NodeType.DocumentType, 10, "r", null, typeof(IDocumentType))]
    [DataRow(NodeType.DocumentFragment, 11, "#document-fragment", null, typeof(IDocumentFragment))]
    [DataRow(NodeType.Notation, 12, "n", null, typeof(INotation))]
    public void EachKindHasItsNumberNameValueAndInterface(NodeType type, int number, string name, string value, Type face)
    {
        IDocument doc = Parse(EveryKind);
        INode[] nodes = OneOfEachKind(doc);
        INode node = nodes.Single(n => n.NodeType == type);
        Assert.AreEqual((number, name, value), ((int)node.NodeType, node.NodeName, node.NodeValue));
        Assert.AreEqual(type == NodeType.Element, node.Attributes is not null);
        Assert.AreEqual(type == NodeType.Element, node.HasAttributes());
        Assert.AreSame(type == NodeType.Document ? null : doc, node.OwnerDocument);
        Assert.AreEqual(node.HasChildNodes(), node.ChildNodes.Length > 0);

        // A CDATA section is a text too. No other node has the interface of another kind.
        Assert.AreSequenceEqual([node], nodes.Where(face.IsInstanceOfType).Where(n => type != NodeType.Text || n is not ICDATASection));
    }

    [TestMethod]
    public void SettingTheValueOfANodeThatHasNoneDoesNothing()
    {
        foreach (INode node in OneOfEachKind(Parse(EveryKind)).Where(n => n.NodeValue is null))
        {
            string before = Outline(node);
            node.NodeValue = "ignored";
            Assert.IsNull(node.NodeValue);
            Assert.AreEqual(before, Outline(node));
        }
    }

    [TestMethod]
    public void OnlyChildrenHaveParentsAndSiblings()
    {
        foreach (INode node in OneOfEachKind(Parse(EveryKind)).Where(n => n is IAttr or IEntity or INotation or IDocument or IDocumentFragment))
        {
            Assert.IsNull(node.ParentNode ?? node.PreviousSibling ?? node.NextSibling, node.NodeName);
        }
    }

    [TestMethod]
    public void EveryWayToANodeGivesTheSameObject()
    {
        IElement r = Root("<r><a/><b xml:id='i'/><c/></r>");
        INode b = r.OwnerDocument.GetElementById("i");
        Assert.AreSame(b, r.FirstChild.NextSibling);
        Assert.AreSame(b, r.LastChild.PreviousSibling);
        Assert.AreSame(b, r.ChildNodes[1]);
        Assert.AreSame(b, r.Find("b"));
        Assert.AreSame(r, b.ParentNode);
        Assert.IsNull(r.FirstChild.PreviousSibling ?? r.LastChild.NextSibling ?? b.FirstChild ?? b.LastChild);
    }

    [TestMethod]
    public void AProcessingInstructionsDataIsItsValue()
    {
        var instruction = (IProcessingInstruction)Root("<r><?brew  slowly ?></r>").FirstChild;
        Assert.AreEqual(("brew", "slowly "), (instruction.Target, instruction.Data));
        instruction.Data = "fast";
        Assert.AreEqual("fast", instruction.NodeValue);
        instruction.NodeValue = "cold";
        Assert.AreEqual("cold", instruction.Data);
    }

    [TestMethod]
    public void NormalizeJoinsTextAndDropsEmptyTextAtEveryLevel()
    {
        IElement r = Root("<r>a<k v='1'>b</k><![CDATA[]]>c</r>");
        IDocument doc = r.OwnerDocument;
        IAttr v = r.Find("k").GetAttributeNode("v");
        r.InsertBefore(doc.CreateTextNode("0"), r.FirstChild);
        r.InsertBefore(doc.CreateTextNode(string.Empty), r.Find("k").NextSibling);
        r.Find("k").AppendChild(doc.CreateTextNode("2"));
        v.AppendChild(doc.CreateTextNode("3"));
        doc.Normalize();
        Assert.AreEqual("r('0a' k('b2') [] 'c')", Outline(r));
        Assert.AreEqual("v('13')", Outline(v));
    }

    [TestMethod]
    public void NormalizeDoesNotJoinAcrossAnEntityReference()
    {
        IElement r = Root("<!DOCTYPE r [<!ENTITY e 'x'>]><r>a&e;b</r>");
        r.Normalize();
        Assert.AreEqual("r('a' &e('x') 'b')", Outline(r));
    }

    [TestMethod]
    public void FourThreadsSeeTheSameNodesOfAFreshDocument()
    {
        const int Children = 2_000;
        string xml = $"<r>{string.Concat(Enumerable.Range(0, Children).Select(i => $"<k xml:id='i{i}'>t</k>"))}</r>";
        for (int round = 0; round < 10; round++)
        {
            IDocument doc = Parse(xml);
            INodeList shared = doc.GetElementsByTagName("k");
            using var start = new Barrier(4);
            object[] Read()
            {
                start.SignalAndWait();
                return [.. Enumerable.Range(0, Children).SelectMany(ReadChild)];
            }

            object[] ReadChild(int i)
            {
                INode k = doc.DocumentElement.ChildNodes.Item(i);
                return [k, shared.Item(i), doc.GetElementById($"i{i}"), k.FirstChild, k.Attributes.Item(0).FirstChild];
            }

            Task<object[]>[] readers = [.. Enumerable.Range(0, 4).Select(_ => Task.Factory.StartNew(Read, TaskCreationOptions.LongRunning))];
            object[] first = readers[0].Result;
            Assert.DoesNotContain((object)null, first);
            Assert.IsTrue(first.Chunk(5).All(seen => seen[0] == seen[1] && seen[0] == seen[2]));
            Assert.IsTrue(readers.All(reader => reader.Result.SequenceEqual(first, ReferenceEqualityComparer.Instance)));
        }
    }

    private static INode[] OneOfEachKind(IDocument doc) =>
    [
        doc, .. doc.ChildNodes, .. doc.DocumentElement.ChildNodes, .. doc.DocumentElement.Attributes,
        .. doc.Doctype.Entities, .. doc.Doctype.Notations, doc.CreateDocumentFragment(),
    ];
}
