using System.Text;
using W3cDom.Conformance.Reading;
using W3cDom.Conformance.Tree;
using W3cDom.Level3;
using static W3cDom.Conformance.KeptFormatting.Kept;

namespace W3cDom.Conformance.KeptFormatting;

[TestClass]
public sealed class EditedTests
{
    [TestMethod]
    [DataRow("<r  a = '1'\r\n\tb=\"&#50;\" />", "it's \"x\"", "<r  a = 'it&apos;s \"x\"'\r\n\tb=\"&#50;\" />")]
    [DataRow("<r a=\"1\" b='\n'/>", "it's \"x\"\n", "<r a=\"it's &quot;x&quot;&#xA;\" b='\n'/>")]
    [DataRow("<r a='x&#160;1\r\n&gt;'/>", "x\u00A02 >", "<r a='x&#160;2\r\n&gt;'/>")]
    [DataRow("<!DOCTYPE r [<!ATTLIST r a NMTOKENS #IMPLIED>]><r a=' x  y '/>", "x y", "<!DOCTYPE r [<!ATTLIST r a NMTOKENS #IMPLIED>]><r a=' x  y '/>")]
    public void AChangedValueKeepsItsQuotesAndItsPlace(string xml, string value, string expected) =>
        Assert.AreEqual(expected, Edit(xml, r => r.SetAttribute("a", value)));

    [TestMethod]
    [DataRow("<r a='1'/>", "<r a='1' n='v'/>")]
    [DataRow("<r a='1'\r\n   b=\"2\" />", "<r a='1'\r\n   b=\"2\"\r\n   n=\"v\" />")]
    [DataRow("<r\n\n\ta=\"1\"\n></r>", "<r\n\n\ta=\"1\"\n\tn=\"v\"\n></r>")]
    [DataRow("<r><k a='1' b='2'>a=\"b\"</k></r>", "<r n='v'><k a='1' b='2'>a=\"b\"</k></r>")]
    public void ANewAttributeTakesAfterItsNeighbour(string xml, string expected) => Assert.AreEqual(expected, Edit(xml, r => r.SetAttribute("n", "v")));

    [TestMethod]
    public void ARemovedAttributeTakesItsLineAlong() =>
        Assert.AreEqual("<r a='1'\n   c='3'/>", Edit("<r a='1'\n   b='2'\n   c='3'/>", r => r.RemoveAttribute("b")));

    [TestMethod]
    public void TextContentThatIsSetAgainChangesNothing()
    {
        const string Xml = "<r><k>a&#160;b\r\n&quot;c&quot; -> d\n</k></r>";
        Assert.AreEqual(Xml, Edit(Xml, r => r.FirstChild.TextContent = r.FirstChild.TextContent));
        Assert.AreEqual(Xml, Edit(Xml, r => ((IText)r.FirstChild.FirstChild).SplitText(3)));
    }

    [TestMethod]
    [DataRow("<r><k /></r>", "<r><k>x</k></r>")]
    [DataRow("<r><k\n  a='1'\n/></r>", "<r><k\n  a='1'\n>x</k></r>")]
    [DataRow("<r><k ></k ></r>", "<r><k >x</k ></r>")]
    public void AnEmptyElementOpensForContent(string xml, string expected) => Assert.AreEqual(expected, Edit(xml, r => r.FirstChild.Append("x")));

    [TestMethod]
    [DataRow("<r a='1'>\r\n<k /></r>", "<r a='1'>\r\n<k /><n b='2' />x\r\n</r>")]
    [DataRow("<r><k></k></r>", "<r><k></k><n b=\"2\"></n>x\n</r>")]
    [DataRow("<r><k/><k/><n></n></r>", "<r><k/><k/><n></n><n b=\"2\"></n>x\n</r>")]
    public void NewNodesFollowTheFilesHabits(string xml, string expected) => Assert.AreEqual(expected, Edit(xml, r =>
    {
        r.Add("n").SetAttribute("b", "2");
        r.Append("x\n");
    }));

    [TestMethod]
    public void AMovedOrClonedNodeKeepsItsSpelling()
    {
        const string Node = "<k  a='&#49;'>&apos;<j /><?p \t d?><![CDATA[\r\n]]></k >";
        Assert.AreEqual($"<r><s>{Node}</s></r>", Edit($"<r>{Node}<s></s></r>", r => r.LastChild.AppendChild(r.FirstChild)));
        Assert.AreEqual($"<r>{Node}{Node}</r>", Edit($"<r>{Node}</r>", r => r.AppendChild(r.FirstChild.CloneNode(true))));
        Assert.AreEqual($"<r>{Node}<k  a='&#49;'></k ></r>", Edit($"<r>{Node}</r>", r => r.AppendChild(r.FirstChild.CloneNode(false))));
    }

    [TestMethod]
    public void ANodeThatLeavesItsNamespacesDeclaresThem()
    {
        Assert.AreEqual(
            "<r><s xmlns:p='urn:a'></s><k ><p:j  a='1' xmlns:p='urn:a'/></k></r>",
            Edit("<r><s xmlns:p='urn:a'><k ><p:j  a='1'/></k></s></r>", r => r.AppendChild(r.FirstChild.FirstChild)));
        Assert.AreEqual(
            "<r xmlns:p='urn:b'><k><p:j xmlns:p='urn:a' /></k></r>",
            Edit("<r xmlns:p='urn:a'><k><p:j /></k></r>", r => r.SetAttribute("xmlns:p", "urn:b")));
        Assert.AreEqual(
            "<q:r  a='1' xmlns:q='urn:q'><k /></q:r >",
            Edit("<r  a='1'><k /></r >", r => r.OwnerDocument.RenameNode(r, "urn:q", "q:r")));
    }

    [TestMethod]
    public void ReferencesStayUntilTheirContentIsEdited()
    {
        const string Dtd = "<!DOCTYPE r [<!ENTITY t 'tea'><!ENTITY m '<b>x</b>y'><!ENTITY none ''>]>";
        const string Xml = Dtd + "<r a='&t;'>1&m;2<k/>&none;<j>&t; 1</j>&none;</r>";
        Assert.AreEqual(Xml.Replace("<k/>", "<k n='v'/>"), Edit(Xml, r => r.Find("k").SetAttribute("n", "v")));
        Assert.AreEqual(Xml.Replace("&t; 1", "&t; 2"), Edit(Xml, r => r.Find("j").TextContent = "tea 2"));
        Assert.AreEqual(Xml.Replace("1&m;2", "1<b>z</b>y2"), Edit(Xml, r => r.Find("b").TextContent = "z"));
        Assert.AreEqual("<r a='tea'>1<b>x</b>y2<k/><j>tea 1</j></r>", Edit(Xml, r => r.OwnerDocument.Doctype.Remove()));
    }

    [TestMethod]
    public void AnExternalEntityStaysAReference()
    {
        var options = new ParseOptions { Resolver = new MemoryResolver(new() { ["c.xml"] = "<chapter/>" }) };
        const string Xml = "<!DOCTYPE r [<!ENTITY c SYSTEM 'c.xml'>]>\n<r>\n  <title>1</title>\n  &c;\n</r>";
        Assert.AreEqual(Xml.Replace(">1<", ">2<"), Edit(Xml, r => r.Find("title").TextContent = "2", options));
    }

    [TestMethod]
    public void DefaultsAreWrittenOutOnceTheDoctypeIsGone() => Assert.AreEqual(
        "<?xml version='1.0'?>\n<r><k a='1' u='m' /></r>",
        Edit("<?xml version='1.0'?>\n<!DOCTYPE r [<!ATTLIST k u CDATA 'm'>]>\n<r><k a='1' /></r>", r => r.OwnerDocument.Doctype.Remove()));

    [TestMethod]
    [DataRow("<!DOCTYPE  r SYSTEM 'a[b' ><r/>", "<!DOCTYPE  r SYSTEM 'a[b'  [\n<!ENTITY e \"x\">\n]><r/>")]
    [DataRow("<!DOCTYPE r[\r\n<!--c-->\r\n] ><r/>", "<!DOCTYPE r[\r\n<!--c-->\r\n<!ENTITY e \"x\">\r\n] ><r/>")]
    public void ADeclarationIsAddedToTheSubset(string xml, string expected) =>
        Assert.AreEqual(expected, Edit(xml, r => r.OwnerDocument.Doctype.AddEntity(r.OwnerDocument.CreateInternalEntity("e", "x"))));

    [TestMethod]
    public void NodesComeAndGoInTheProlog()
    {
        const string Xml = "<!--a-->\r\n\r\n<r/>\r\n\r\n";
        Assert.AreEqual("<r/>\r\n\r\n", Edit(Xml, r => r.PreviousSibling.Remove()));
        Assert.AreEqual("<?p?>\r\n" + Xml, Edit(Xml, r => r.OwnerDocument.Prepend(r.OwnerDocument.CreateProcessingInstruction("p", string.Empty))));
        Assert.AreEqual("<?xml version=\"1.0\"?>\r\n" + Xml, Edit(Xml, r => r.OwnerDocument.XmlDeclaration = new XmlDecl()));
        Assert.AreEqual("<?xml version = '1.0' standalone='yes' ?><r/>", Edit("<?xml version = '1.0' ?><r/>", r => r.OwnerDocument.XmlStandalone = true));
    }

    [TestMethod]
    [DataRow("<r>]]<k/>></r>", "<r>]]&gt;</r>")]
    [DataRow("<r>]<k/>]></r>", "<r>]]&gt;</r>")]
    [DataRow("<r>\r<k/>\n</r>", "<r>\r\n\n</r>")]
    public void TwoTextsThatMeetKeepTheirMeaning(string xml, string expected) => Assert.AreEqual(expected, Edit(xml, r => r.Find("k").Remove()));

    [TestMethod]
    public void AnotherEncodingOrVersionDropsWhatItCannotHold()
    {
        IDocument document = Parse("<?xml version='1.0' encoding='UTF-8'?>\r\n<r><k  a='é€'>&#233;€\u0085 é</k></r>");
        Assert.AreEqual(
            "<?xml version='1.0' encoding='ISO-8859-1'?>\r\n<r><k  a='é&#x20AC;'>&#233;&#x20AC;\u0085 é</k></r>",
            Encoding.Latin1.GetString(Bytes(document, new SerializeOptions { Encoding = Encoding.Latin1 })));
        document.XmlVersion = "1.1";
        Assert.AreEqual("<?xml version='1.1' encoding='UTF-8'?>\r\n<r><k  a='é€'>&#233;€&#x85; é</k></r>", document.ToString());

        document = Parse("<?xml version='1.1'?>\u0085<r\u2028a='1'>\u0085</r>\u0085");
        document.XmlVersion = "1.0";
        Assert.AreEqual("<?xml version='1.0'?><r a='1'>\n</r>", document.ToString());
    }

    [TestMethod]
    public void OptionsThatAreSetWin()
    {
        const string Xml = "\uFEFF<?xml version='1.0'?>\r\n<r a='1'\r\n>\r\n<k /><j></j></r>\r\n";
        string Saved(SerializeOptions options) => Edit(Xml, _ => { }, saving: options);
        Assert.AreEqual(Xml, Saved(new()));
        Assert.AreEqual(Xml.Replace("\r", null), Saved(new() { NewLine = "\n" }));
        Assert.AreEqual(Xml.Replace("<k /><j></j>", "<k/><j/>"), Saved(new() { EmptyTags = EmptyTagStyle.SelfClosing }));
        Assert.AreEqual(Xml.Replace("<k />", "<k></k>"), Saved(new() { EmptyTags = EmptyTagStyle.StartAndEnd }));
        Assert.AreEqual(Xml[1..], Saved(new() { ByteOrderMark = false }));
        Assert.AreEqual(Xml.Replace("<?xml version='1.0'?>\r\n", null), Saved(new() { OmitDeclaration = true }));
        foreach (SerializeOptions options in new SerializeOptions[] { new() { Indent = "  " }, new() { Canonical = true } })
        {
            AssertSameBytes(Bytes(DOMParser.Parse(Xml), options), Bytes(Parse(Xml), options));
        }
    }

    [TestMethod]
    public void WhatAnOptionDropsOrMendsStaysSo()
    {
        const string Xml = "<!--c-->\r\n<r  a='1'>\r\n<k >x<!--c-->y</k></r>";
        Assert.AreEqual("<r  a='1'>\r\n<k >xy</k></r>", Edit(Xml, _ => { }, new() { IgnoreComments = true }));
        Assert.AreEqual("<r  a='1'>\u00A0</r>", Edit("<r  a='1'>&nbsp;</r>", _ => { }, new() { HtmlEntities = true }));
        Assert.AreEqual(Xml, Edit(Xml, _ => { }, new() { Recover = true }));
        Assert.AreEqual("<r a=\"1\">&amp;</r>", Edit("<r  a='1'>&", _ => { }, new() { Recover = true }));
    }

    [TestMethod]
    public void ANodeWithoutAFormIsStillRefused()
    {
        IDocument document = Parse("<r><k><!--a--></k></r>");
        INode comment = document.DocumentElement.FirstChild.FirstChild;
        comment.NodeValue = "a--b";
        Assert.AreSame(comment, Assert.ThrowsExactly<XmlWriteException>(() => Bytes(document)).Node);
    }

    [TestMethod]
    public void ANodeFromAnotherDocumentIsANewNode()
    {
        IDocument other = Parse("<o><k  b=\"2\" /><j  /></o>");
        Assert.AreEqual("<r a='1'><k b='2'/><j/></r>", Edit("<r a='1'/>", r =>
        {
            r.AppendChild(r.OwnerDocument.AdoptNode(other.DocumentElement.FirstChild));
            r.AppendChild(r.OwnerDocument.ImportNode(other.DocumentElement.FirstChild, deep: true));
        }));
        Assert.AreEqual("<o><j  /></o>", other.ToString());
    }

    [TestMethod]
    public void ADeepTreeIsEditedWithoutRecursion()
    {
        const int Depth = 50_000;
        string Xml(string text) => string.Concat(Enumerable.Repeat("<k >", Depth)) + text + string.Concat(Enumerable.Repeat("</k>", Depth));
        IDocument document = Parse(Xml("1"), new ParseOptions { MaxDepth = Depth });
        document.Descendants().Last().NodeValue = "2";
        Assert.AreEqual(Xml("2"), document.ToString());
    }
}
