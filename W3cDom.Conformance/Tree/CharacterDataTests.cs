using static W3cDom.Conformance.Tree.Dom;

namespace W3cDom.Conformance.Tree;

[TestClass]
public class CharacterDataTests
{
    [TestMethod]
    [DataRow("<r>oolong</r>")]
    [DataRow("<r><![CDATA[oolong]]></r>")]
    [DataRow("<r><!--oolong--></r>")]
    public void EditsWorkOnEachKind(string xml)
    {
        var node = (ICharacterData)Root(xml).FirstChild;
        Assert.AreEqual("lo", node.SubstringData(2, 2));
        node.AppendData(" tea");
        node.InsertData(0, "an ");
        node.DeleteData(3, 2);
        node.ReplaceData(0, 2, "one");
        Assert.AreEqual(("one long tea", "one long tea", 12), (node.Data, node.NodeValue, node.Length));
        node.Data = "x";
        Assert.AreEqual("x", node.NodeValue);
    }

    [TestMethod]
    public void ACountPastTheEndStopsAtTheEnd()
    {
        IText text = NewDocument().CreateTextNode("matcha");
        Assert.AreEqual(("cha", string.Empty), (text.SubstringData(3, int.MaxValue), text.SubstringData(6, 1)));
        text.ReplaceData(4, int.MaxValue, "h!");
        text.DeleteData(5, int.MaxValue);
        Assert.AreEqual("match", text.Data);
    }

    [TestMethod]
    [DataRow(-1, 1)]
    [DataRow(4, 0)]
    [DataRow(0, -1)]
    public void ARangeOutsideTheDataIsRefused(int offset, int count)
    {
        IText text = NewDocument().CreateTextNode("tea");
        Raises(DOMExceptionCode.IndexSize, () => text.SubstringData(offset, count));
        Raises(DOMExceptionCode.IndexSize, () => text.DeleteData(offset, count));
        Raises(DOMExceptionCode.IndexSize, () => text.ReplaceData(offset, count, "x"));
        Assert.AreEqual("tea", text.Data);
    }

    [TestMethod]
    [DataRow(-1)]
    [DataRow(4)]
    public void AnOffsetOutsideTheDataIsRefused(int offset)
    {
        IText text = NewDocument().CreateTextNode("tea");
        Raises(DOMExceptionCode.IndexSize, () => text.InsertData(offset, "x"));
        Raises(DOMExceptionCode.IndexSize, () => text.SplitText(offset));
    }

    [TestMethod]
    public void OffsetsCountUtf16Units()
    {
        var text = (IText)Root("<r>é𝄞&amp;</r>").FirstChild;
        Assert.AreEqual((4, "\uDD1E&"), (text.Length, text.SubstringData(2, 2)));
        text.NodeValue = "<🫖>";
        Assert.AreEqual((4, "<🫖>"), (text.Length, text.Data));
    }

    [TestMethod]
    [DataRow("<r>chai<k/></r>", 2, "r('ch' 'ai' k)")]
    [DataRow("<r>chai</r>", 0, "r('' 'chai')")]
    [DataRow("<r>chai</r>", 4, "r('chai' '')")]
    [DataRow("<r><![CDATA[chai]]></r>", 1, "r([c] [hai])")]
    public void SplittingAddsASiblingOfTheSameKind(string xml, int offset, string expected)
    {
        IElement r = Root(xml);
        IText rest = ((IText)r.FirstChild).SplitText(offset);
        Assert.AreEqual(expected, Outline(r));
        Assert.AreSame(r.FirstChild.NextSibling, rest);
    }

    [TestMethod]
    public void TextWithoutAParentSplitsIntoTwoLooseNodes()
    {
        IText text = NewDocument().CreateTextNode("chai");
        IText rest = text.SplitText(3);
        Assert.AreEqual(("cha", "i"), (text.Data, rest.Data));
        Assert.IsNull(text.NextSibling ?? rest.ParentNode);
    }
}
