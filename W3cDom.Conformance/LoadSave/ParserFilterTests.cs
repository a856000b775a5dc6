using W3cDom.Level3;
using W3cDom.LoadSave;
using W3cDom.Traversal;
using static W3cDom.LoadSave.ParserFilterResult;

namespace W3cDom.Conformance.LoadSave;

[TestClass]
public sealed class ParserFilterTests
{
    private const string Xml = "<r>1<b>2<c/></b>3<d/></r>";

    [TestMethod]
    [DataRow(Accept, Accept, Xml, "1 <b 2 <c c b 3 <d d")]
    [DataRow(Reject, Accept, "<r>13<d/></r>", "1 <b 3 <d d")]
    [DataRow(Skip, Accept, "<r>12<c/>3<d/></r>", "1 <b 2 <c c 3 <d d")]
    [DataRow(Interrupt, Accept, "<r>1</r>", "1 <b")]
    [DataRow(Accept, Reject, "<r>13<d/></r>", "1 <b 2 <c c b 3 <d d")]
    [DataRow(Accept, Skip, "<r>12<c/>3<d/></r>", "1 <b 2 <c c b 3 <d d")]
    [DataRow(Accept, Interrupt, "<r>1<b>2<c/></b></r>", "1 <b 2 <c c b")]
    public void EachAnswerAboutAnElementHasItsEffect(ParserFilterResult atStart, ParserFilterResult atEnd, string expected, string calls)
    {
        var filter = new Filter("b", atStart, atEnd);

        IDocument document = ParserWith(filter).Parse(LS.Input(Xml));

        Assert.AreEqual(calls, string.Join(' ', filter.Calls));
        Assert.IsTrue(document.IsEqualNode(DOMParser.Parse(expected)), document.ToString());
    }

    [TestMethod]
    public void AnInterruptionBeforeTheRootLeavesItEmpty() =>
        Assert.AreEqual("<?p?><r/>", ParserWith(new Filter("p", Accept, Interrupt)).Parse(LS.Input("<?p?><?q?><r>1</r>")).ToString());

    [TestMethod]
    public void ASkippedReferenceLeavesContentThatCanBeChanged()
    {
        ILSParser parser = ParserWith(new Filter("e", Accept, Skip));
        parser.DomConfig.SetParameter("entities", true);

        IElement root = parser.Parse(LS.Input("<!DOCTYPE r [<!ENTITY e '<b/>'>]><r>&e;</r>")).DocumentElement;
        ((IElement)root.FirstChild).SetAttribute("a", "1");

        Assert.AreEqual("<r><b a=\"1\"/></r>", root.ToString());
    }

    [TestMethod]
    public void TheTopElementsOfContentAreFiltered()
    {
        IElement root = DOMParser.Parse("<r/>").DocumentElement;

        ParserWith(new Filter("b", Reject, Accept)).ParseWithContext(LS.Input("<b/><c/>"), root, ActionType.AppendAsChildren);

        Assert.AreEqual("<r><c/></r>", root.ToString());
    }

    private static ILSParser ParserWith(Filter filter)
    {
        ILSParser parser = LS.Parser();
        parser.Filter = filter;
        return parser;
    }

    private sealed class Filter(string name, ParserFilterResult atStart, ParserFilterResult atEnd) : ILSParserFilter
    {
        public List<string> Calls { get; } = [];

        public WhatToShow WhatToShow => WhatToShow.All;

        public ParserFilterResult StartElement(IElement elementArg)
        {
            Assert.IsFalse(elementArg.HasChildNodes());
            Calls.Add($"<{elementArg.TagName}");
            return elementArg.TagName == name ? atStart : Accept;
        }

        public ParserFilterResult AcceptNode(INode nodeArg)
        {
            Assert.AreSame(nodeArg, nodeArg.ParentNode.LastChild);
            Calls.Add(nodeArg.NodeValue ?? nodeArg.NodeName);
            return nodeArg.NodeName == name ? atEnd : Accept;
        }
    }
}
