using W3cDom.Level3;
using static W3cDom.Conformance.Tree.Dom;

namespace W3cDom.Conformance.Level3;

[TestClass]
public sealed class TextTests
{
    [TestMethod]
    [DataRow("<r>a</r>", "a")]
    [DataRow("<r/>", "")]
    [DataRow("<r k='v'>a<!--c--><b k='v'> <![CDATA[<]]></b><?p d?>z</r>", "a <z")]
    [DataRow("<!DOCTYPE r [<!ELEMENT r (b*)><!ELEMENT c (b*)><!ENTITY e ' <b>e</b>'>]><r> <b> <c> <b/> </c> </b>&e; </r>", "  e")]
    public void TextContentIsTheSameFromRowsAndFromNodes(string xml, string text)
    {
        IElement r = Root(xml);
        Assert.AreEqual(text, r.TextContent);

        Outline(r);
        Assert.AreEqual(text, r.TextContent);
    }

    [TestMethod]
    public void TextContentTellsElementContentAmongManyNames()
    {
        int[] numbers = [.. Enumerable.Range(0, 300)];
        static bool HoldsOnlyElements(int i) => i % 3 == 0;
        static string Space(int i) => "\n" + new string(i % 2 == 0 ? ' ' : '\t', i % 40);
        string dtd = string.Concat(numbers.Select(i => $"<!ELEMENT e{i} {(HoldsOnlyElements(i) ? "(r?)" : "ANY")}>"));
        string content = string.Concat(numbers.Select(i => $"<e{i}>{Space(i)}<r/>{Space(i)}{i}</e{i}>"));
        string text = string.Concat(numbers.Select(i => $"{(HoldsOnlyElements(i) ? string.Empty : Space(i))}{Space(i)}{i}"));
        IElement r = Root($"<!DOCTYPE r [{dtd}]><r>{content}{content}</r>");
        Assert.AreEqual(text + text, r.TextContent);

        Outline(r);
        Assert.AreEqual(text + text, r.TextContent);
    }

    [TestMethod]
    public void TextContentFollowsTheNameAndTheDocumentThatAnElementHasNow()
    {
        IElement r = Root("<!DOCTYPE r [<!ELEMENT a (b)>]><r><a> <b>x</b></a></r>");
        IDocument other = Parse("<!DOCTYPE r [<!ELEMENT a ANY>]><r/>");
        INode a = r.FirstChild;
        Assert.AreEqual("x", a.TextContent);

        Assert.AreEqual(" x", other.ImportNode(a, true).TextContent);
        Assert.AreEqual(" x", r.OwnerDocument.RenameNode(a, null, "c").TextContent);
        Assert.AreEqual("x", r.OwnerDocument.RenameNode(a, null, "a").TextContent);
    }

    [TestMethod]
    public void ReadingTextContentMakesNoNodes()
    {
        IElement r = Root($"<r>{string.Concat(Enumerable.Repeat("<a/>", 10_000))}x</r>");
        long before = GC.GetAllocatedBytesForCurrentThread();

        string text = r.TextContent;

        Assert.IsLessThan(10_000, GC.GetAllocatedBytesForCurrentThread() - before);
        Assert.AreEqual("x", text);
    }

    [TestMethod]
    public void SettingTextContentReplacesChildrenOrTheValue()
    {
        IElement r = Root("<!DOCTYPE r [<!ENTITY e 'x'>]><r k='v'><a/></r>", ProcessingOptions.ParseEntities);

        r.TextContent = "<&e;";
        r.Attributes[0].TextContent = "w";
        r.OwnerDocument.TextContent = "ignored";

        Assert.AreEqual(("r('<' &e('x'))", "w", null), (Outline(r), r.Attributes[0].TextContent, r.OwnerDocument.TextContent));
        Raises(DOMExceptionCode.NoModificationAllowed, () => r.LastChild.TextContent = "y");
        r.TextContent = null;
        Assert.IsFalse(r.HasChildNodes());
    }

    [TestMethod]
    public void WholeTextRunsThroughReferencesAndStopsAtMarkup()
    {
        IElement r = Root("<!DOCTYPE r [<!ENTITY n ''><!ENTITY e 'c&n;'>]><r>x<i/>a<![CDATA[b]]>&e;d<!---->y</r>");
        var inner = (IText)r.ChildNodes[4].FirstChild;
        Assert.AreEqual("abcd", inner.WholeText);

        IText replacement = inner.ReplaceWholeText("new");

        Assert.AreEqual(("r('x' i 'new' #comment 'y')", r.ChildNodes[2]), (Outline(r), replacement));
        Assert.AreSame(replacement, replacement.ReplaceWholeText("same"));
        Assert.IsNull(replacement.ReplaceWholeText(string.Empty));
        Assert.AreEqual("r('x' i #comment 'y')", Outline(r));
    }

    [TestMethod]
    public void ReplacingWholeTextLosesNoMarkup()
    {
        IElement r = Root("<!DOCTYPE r [<!ENTITY e 'b<i/>'>]><r>a&e;</r>");

        Raises(DOMExceptionCode.NoModificationAllowed, () => ((IText)r.FirstChild).ReplaceWholeText("x"));

        Assert.AreEqual("r('a' &e('b' i))", Outline(r));
    }

    [TestMethod]
    public void OnlyTheDtdMakesWhitespaceElementContent()
    {
        IElement r = Root("<!DOCTYPE r [<!ELEMENT r (a)>]><r> <a> </a></r>");

        Assert.AreEqual((true, false), (((IText)r.FirstChild).IsElementContentWhitespace, ((IText)r.LastChild.FirstChild).IsElementContentWhitespace));
    }
}
