using System.Text;
using W3cDom.Conformance.Files;
using W3cDom.Conformance.KeptFormatting;
using W3cDom.Conformance.Tree;

namespace W3cDom.Conformance.Extensions;

[TestClass]
public sealed class LayoutTests
{
    private static readonly OutsideFolder HandEdited = new("W3CDOM_HAND_EDITED");

    public static IEnumerable<string> HandEditedFiles => HandEdited.Names("*").Where(name => name != "SOURCES.tsv");

    [TestMethod]
    [DataRow("<r>\n  <a/> <!-- a -->\n\n  <b/>\n</r>", "<r>\n  <a/> <!-- a -->\n\n  <b/>\n  <n/>\n</r>")]
    [DataRow("<r>\r\n\t<a /> <!-- a --> \r\n\r\n</r>", "<r>\r\n\t<a /> <!-- a --> \r\n\t<n />\r\n\r\n</r>")]
    [DataRow("<r>\n    <a/>\n<!-- out -->\n</r>", "<r>\n    <a/>\n<!-- out -->\n    <n/>\n</r>")]
    [DataRow("<r>\n<a/>\n</r>", "<r>\n<a/>\n<n/>\n</r>")]
    [DataRow("<r>\n <a/></r>", "<r>\n <a/>\n <n/></r>")]
    [DataRow("<r/>", "<r>\n  <n/>\n</r>")]
    [DataRow("<r>\n</r>", "<r>\n  <n/>\n</r>")]
    [DataRow("<r><a/></r>", "<r><a/><n/></r>")]
    [DataRow("<r>\n  tea <b/>\n</r>", "<r>\n  tea <b/>\n<n/></r>")]
    [DataRow("<r xml:space='preserve'>\n <a/>\n</r>", "<r xml:space='preserve'>\n <a/>\n <n/>\n</r>")]
    [DataRow("<r xml:space='preserve'></r>", "<r xml:space='preserve'><n></n></r>")]
    public void AnAppendedElementGetsItsOwnLine(string xml, string expected) => Assert.AreEqual(expected, Kept.Edit(xml, r => r.AppendIndented(New(r))));

    [TestMethod]
    public void AnInsertedElementLeavesBlankLinesAndCommentsWhereTheyAre()
    {
        const string Xml = "<r>\n  <a/> <!-- a -->\n\n  <b/><c/>\n</r>";
        Assert.AreEqual("<r>\n  <a/> <!-- a -->\n  <n/>\n\n  <b/><c/>\n</r>", Kept.Edit(Xml, r => r.InsertIndentedAfter(New(r), r.Find("a"))));
        Assert.AreEqual("<r>\n  <a/> <!-- a -->\n\n  <n/>\n  <b/><c/>\n</r>", Kept.Edit(Xml, r => r.InsertIndentedBefore(New(r), r.Find("b"))));
        Assert.AreEqual("<r>\n  <a/> <!-- a -->\n\n  <b/>\n  <n/>\n  <c/>\n</r>", Kept.Edit(Xml, r => r.InsertIndentedAfter(New(r), r.Find("b"))));
    }

    [TestMethod]
    public void NewContentIsLaidOutByTheDocumentsStep() => Assert.AreEqual(
        "<r>\n\t<g>\n\t\t<n>\n\t\t\t<a>\n\t\t\t\t<b/>\n\t\t\t</a>\n\t\t\t<p>x<i><j/></i></p>\n\t\t</n>\n\t</g>\n</r>",
        Kept.Edit("<r>\n\t<g/>\n</r>", r =>
        {
            IElement n = New(r);
            n.InnerXml = "<a><b/></a><p>x<i><j/></i></p>";
            Assert.AreSame(n, r.Find("g").AppendIndented(n));
        }));

    [TestMethod]
    public void AMovedElementLeavesItsLineAndIsShifted() => Assert.AreEqual(
        "<r>\n  <g>\n    <h/>\n    <m>\n      <a><b/></a> <!-- a -->\n\n      <c/>\n    </m>\n  </g>\n</r>",
        Kept.Edit(
            "<r>\n  <m>\n    <a><b/></a> <!-- a -->\n\n    <c/>\n  </m>\n  <g>\n    <h/>\n  </g>\n</r>",
            r => r.Find("g").AppendIndented(r.Find("m"))));

    [TestMethod]
    [DataRow("<r>\n  <a/>\n\n  <x/>  \n\n  <b/>\n</r>", "<r>\n  <a/>\n\n\n  <b/>\n</r>")]
    [DataRow("<r>\r\n  <a/> \r\n  <x>\r\n  </x>\r\n</r>", "<r>\r\n  <a/> \r\n</r>")]
    [DataRow("<r>\n  <x/> <!-- x -->\n</r>", "<r>\n  <!-- x -->\n</r>")]
    [DataRow("<r>\n  <a/> <x/>\n</r>", "<r>\n  <a/>\n</r>")]
    [DataRow("<r>a <x/> b</r>", "<r>a  b</r>")]
    [DataRow("<r><x/></r>", "<r></r>")]
    public void ARemovedElementTakesItsLineIfItHadOneToItself(string xml, string expected) =>
        Assert.AreEqual(expected, Kept.Edit(xml, r => r.Find("x").RemoveWithLine()));

    [TestMethod]
    public void ARefusedCallChangesNothing()
    {
        const string Xml = "<r>\n  <a>\n    <b/>\n  </a>\n</r>";
        Assert.AreEqual(Xml, Kept.Edit(Xml, r =>
        {
            Dom.Raises(DOMExceptionCode.HierarchyRequest, () => r.Find("b").AppendIndented(r.Find("a")));
            Dom.Raises(DOMExceptionCode.NotFound, () => r.InsertIndentedAfter(r.Find("a"), r.Find("b")));
        }));
    }

    [TestMethod]
    [DynamicData(nameof(HandEditedFiles))]
    public void AddingOrRemovingAnElementChangesOneLine(string name)
    {
        byte[] original = File.ReadAllBytes(HandEdited.PathOf(name));
        string[] lines = Encoding.UTF8.GetString(original).Split('\n');
        int count = DOMParser.Parse(original).GetElementsByTagName("*").Length;
        int tried = 0;
        for (int i = 1; i < count; i++)
        {
            IDocument document = DOMParser.Parse(original, Kept.Options);
            var element = (IElement)document.GetElementsByTagName("*").Item(i);
            INode parent = element.ParentNode;
            if (!HasLinesToItself(element))
            {
                continue;
            }

            tried++;
            Func<IElement, IElement>[] ways =
                [n => parent.AppendIndented(n), n => parent.InsertIndentedBefore(n, element), n => parent.InsertIndentedAfter(n, element)];
            foreach (Func<IElement, IElement> add in ways)
            {
                IElement added = add(document.CreateElement("added"));
                string[] longer = LinesOf(document);
                Assert.MatchesRegex(@"^\s*<added( ?/>|></added>)\r?$", Assert.ContainsSingle(longer.Where(line => line.Contains("<added"))));
                CollectionAssert.AreEqual(lines, longer.Where(line => !line.Contains("<added")).ToArray());
                added.RemoveWithLine();
                CollectionAssert.AreEqual(lines, LinesOf(document));
            }

            element.RemoveWithLine();
            string[] shorter = LinesOf(document);
            int same = shorter.Zip(lines).TakeWhile(pair => pair.First == pair.Second).Count();
            Assert.IsLessThan(lines.Length, shorter.Length);
            CollectionAssert.AreEqual(lines[^(shorter.Length - same)..], shorter[same..]);
        }

        Assert.IsGreaterThan(0, tried);
    }

    private static bool HasLinesToItself(IElement element) =>
        element.ParentNode.ChildNodes.All(child => child is not IText || string.IsNullOrWhiteSpace(child.NodeValue))
        && element.PreviousSibling is IText before && before.Data.Contains('\n')
        && element.NextSibling is IText after && after.Data.Contains('\n');

    private static string[] LinesOf(IDocument document) => Encoding.UTF8.GetString(Kept.Bytes(document)).Split('\n');

    private static IElement New(INode near) => near.OwnerDocument.CreateElement("n");
}
