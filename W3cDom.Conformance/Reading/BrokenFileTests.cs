using System.Text;
using W3cDom.Conformance.Files;

namespace W3cDom.Conformance.Reading;

/// <summary>Files as people save them by mistake. In the inputs each character stands for one byte.</summary>
[TestClass]
public class BrokenFileTests
{
    private static readonly ParseOptions Recover = new() { Recover = true };

    [TestMethod]
    [DataRow("\n<?xml version='1.0' encoding='latin1'?><r>\u00E9</r>", 2, 1, "blank line", "<r>é</r>")]
    [DataRow("<r>caf\u00E9 \u0080</r>", 1, 7, "Windows-1252 it is 'é'", "<r>café €</r>")]
    [DataRow("<?xml version='1.0' encoding='UTF-8'?>\n<r a='\u0093'/>", 2, 7, "encoding=\"windows-1252\"", "<r a=\"“\"/>")]
    [DataRow("<?xml version='1.0' encoding='UTF-16'?><r>\u00C3\u00A9</r>", 1, 31, "but the bytes are UTF-8", "<r>é</r>")]
    [DataRow("\u00EF\u00BB\u00BF<?xml version='1.0' encoding='latin1'?><r>\u00C3\u00A9</r>", 1, 31, "byte order mark", "<r>é</r>")]
    [DataRow("<?xml version='1.0' encoding='klingon'?><r/>", 1, 31, "\"klingon\" is not known", "<r/>")]
    [DataRow("<?xml version='1.0' encoding='ascii'?><r>\u00E9</r>", 1, 42, "US-ASCII", "<r>é</r>")]
    [DataRow("<?xml version='1.0' encoding='us-ascii'?><r>a\u00E8\u008C\u00B6</r>", 1, 46, "US-ASCII", "<r>a茶</r>")]
    [DataRow("<?xml encoding='latin1' version='1.0'?><r>\u00E9</r>", 1, 6, "must start with the version", "<r>é</r>")]
    [DataRow("<r>a&nbsp;b</r>", 1, 5, "&#160;", "<r>a\u00A0b</r>")]
    [DataRow("<r>&mine;</r>", 1, 4, "lt, gt, amp, apos and quot", "<r>&amp;mine;</r>")]
    [DataRow("<r>R & D</r>", 1, 6, "use &amp;", "<r>R &amp; D</r>")]
    [DataRow("<r u='?a=1&b=2'/>", 1, 11, "use &amp;", "<r u=\"?a=1&amp;b=2\"/>")]
    [DataRow("<r>1 < 2</r>", 1, 6, "use &lt;", "<r>1 &lt; 2</r>")]
    [DataRow("<r a='1<2'/>", 1, 8, "Write &lt;", "<r a=\"1&lt;2\"/>")]
    [DataRow("<r>a\u001Bb</r>", 1, 5, "control character U+001B", "<r>a\uFFFDb</r>")]
    [DataRow("<r a='&#55357;&#56832;'>&#xD83D;&#xDE00;&#xDE00;&#xD83D; &#xDE00;</r>", 1, 7, "one reference for the whole", "<r a=\"😀\">😀\uFFFD\uFFFD \uFFFD</r>")]
    [DataRow("<r>&#11;</r>", 1, 4, "version=\"1.1\"", "<r>\uFFFD</r>")]
    [DataRow("<r>\n <p:k p:a='1'/></r>", 2, 2, "Add xmlns:p=", "<r>\n <p:k p:a=\"1\" xmlns:p=\"urn:x-undeclared:p\"/></r>")]
    [DataRow("<r a:b:c='1'/>", 1, 4, "not a qualified name", "<r a_b_c=\"1\"/>")]
    [DataRow("<r>\n <k>a\n</r>", 3, 1, "<k>, which was opened at line 2, column 2", "<r>\n <k>a\n</k></r>")]
    [DataRow("<r>a</k>b</r>", 1, 5, "</k> does not match <r>", "<r>ab</r>")]
    [DataRow("<r>1 </ 2 and 3 > 2</r>", 1, 6, "followed by a name", "<r>1 &lt;/ 2 and 3 &gt; 2</r>")]
    [DataRow("<r><k>a</k more words<k/></r>", 1, 12, "expected '>'", "<r><k>a</k> more words<k/></r>")]
    [DataRow("<r>a</k more words</r>", 1, 5, "does not match", "<r>a more words</r>")]
    [DataRow("<r><k>a</k x='1'></r>", 1, 12, "expected '>'", "<r><k>a</k></r>")]
    [DataRow("<r>\n<k>cut", 2, 7, "truncated", "<r>\n<k>cut</k></r>")]
    [DataRow("<r><k a='cut", 1, 9, "truncated", "<r><k a=\"cut\"/></r>")]
    [DataRow("<r>a</", 1, 5, "truncated", "<r>a</r>")]
    [DataRow("<r><![CDATA[cut", 1, 4, "truncated", "<r><![CDATA[cut]]></r>")]
    [DataRow("<r>\u00E8\u008C", 1, 4, "middle of a UTF-8 character", "<r>\uFFFD</r>")]
    [DataRow("<r/>\ndone -- 3s", 2, 1, "trailing text", "<r/><!--done - - 3s-->")]
    [DataRow("<r/>\0\0\0", 1, 5, "NUL", "<r/>")]
    [DataRow("<r/><s>t</s>", 1, 5, "only one root", "<r/><!--<s>t</s>-->")]
    [DataRow("Warning: x\n<r/>", 1, 1, "before the root element", "<!--Warning: x--><r/>")]
    [DataRow("<r a=1 b c='2'd='3'/>", 1, 6, "must be in quotes", "<r a=\"1\" b=\"\" c=\"2\" d=\"3\"/>")]
    [DataRow("<r a='1' a='2'/>", 1, 10, "twice", "<r a=\"1\"/>")]
    [DataRow("<r><!-- a -- b --></r>", 1, 11, "'--'", "<r><!-- a - - b --></r>")]
    [DataRow("<r>]]></r>", 1, 4, "]]&gt;", "<r>]]&gt;</r>")]
    [DataRow("<!DOCTYPE r [<!ATTLIST r :a CDATA '1'>]><r/>", 1, 26, "not a qualified name", "<!--<!DOCTYPE r [<!ATTLIST r :a CDATA '1'>]>--><r/>")]
    [DataRow("<!doctype html>\n<r/>", 1, 1, "capitals", "<!--<!doctype html>--><r/>")]
    [DataRow("<!DOCTYPE r [<!ENTITY e 'x'><!ELEMENT>]><r>&e;</r>", 1, 38, "expected whitespace", "<!--<!DOCTYPE r [<!ENTITY e 'x'><!ELEMENT>]>--><r>x</r>")]
    public void TheErrorNamesThePlaceAndTheCauseAndRecoveryMendsIt(string bytes, int line, int column, string cause, string recovered)
    {
        byte[] xml = Encoding.Latin1.GetBytes(bytes);
        XmlParseException error = Assert.ThrowsExactly<XmlParseException>(() => DOMParser.Parse(xml));
        Assert.Contains(cause, error.Reason);
        Assert.AreEqual((line, column), (error.Line, error.Column));
        Assert.AreEqual(error.Message, Assert.ThrowsExactly<XmlParseException>(() => DOMParser.Load(new TrickleStream(xml, 1))).Message);

        IDocument document = DOMParser.Parse(xml, Recover);
        Assert.AreEqual(recovered, string.Concat(document.ChildNodes));
        Assert.Contains(repair => (repair.Kind, repair.Line, repair.Column) == (XmlDiagnosticKind.Repair, line, column), document.Diagnostics);
        CollectionAssert.AreEqual(NodeEvents.Of(document), NodeEvents.Read(xml, 1, Recover));
    }

    [TestMethod]
    [DataRow("", "empty")]
    [DataRow(" \r\n", "empty but for whitespace")]
    [DataRow("<?xml version='1.0'?><!-- only -->", "root element")]
    [DataRow("\u001F\u008B\u0008\0\0\0", "gzip")]
    [DataRow("PK\u0003\u0004\u0014\0", "zip")]
    [DataRow("%PDF-1.7", "PDF")]
    [DataRow("\n {\"a\": \"<b/>\"}", "JSON")]
    [DataRow("[1, 2]", "JSON")]
    public void WhatIsNotXmlIsNamedAndNeverRecovered(string bytes, string cause)
    {
        foreach (ParseOptions options in new[] { null, Recover })
        {
            Assert.Contains(cause, Assert.ThrowsExactly<XmlParseException>(() => DOMParser.Parse(Encoding.Latin1.GetBytes(bytes), options)).Reason);
        }
    }

    [TestMethod]
    public void AnErrorFarIntoAFileHasItsPlaceItsLineAndTheOpeningTag()
    {
        string xml = $"<r>\n  <open>{string.Concat(Enumerable.Repeat("<k>茶</k>\r\n", 50_000))}茶🍵 </r> tail";
        XmlParseException error = Assert.ThrowsExactly<XmlParseException>(() => DOMParser.Parse(Encoding.UTF8.GetBytes(xml)));
        Assert.AreEqual((50_002, 4, "茶🍵 </r> tail", 4), (error.Line, error.Column, error.Excerpt, error.ExcerptOffset));
        Assert.Contains("<open>, which was opened at line 2, column 3", error.Message);
    }

    [TestMethod]
    public void AnErrorInAnInternalEntityIsPlacedAtTheReference()
    {
        XmlParseException error = Assert.ThrowsExactly<XmlParseException>(() => DOMParser.Parse("<!DOCTYPE r [<!ENTITY a '&b;'><!ENTITY b '<k>'>]>\n<r>&a;</r>"));
        Assert.AreEqual((2, 4), (error.Line, error.Column));
        Assert.Contains("entity \"b\"", error.Reason);
    }

    [TestMethod]
    public void AMendedEntityIsSavedAsItsContent()
    {
        IDocument document = DOMParser.Parse("<!DOCTYPE r [<!ENTITY e '<b>x'>]><r>&e;</r>", Recover with { ExpandEntityReferences = false });
        Assert.EndsWith("<r><b>x</b></r>", document.ToString());
    }

    [TestMethod]
    public void ADocumentWithLostCharactersIsSavedAsUtf8()
    {
        IDocument document = DOMParser.Parse(Encoding.Latin1.GetBytes("<?xml version='1.0' encoding='latin1'?><r\u0001/>"), Recover);
        using var saved = new MemoryStream();
        DOMSerializer.Save(document, saved);
        Assert.AreEqual("r\uFFFD", DOMParser.Parse(saved.ToArray()).DocumentElement.TagName);
    }

    [TestMethod]
    public void TextGivenToLoadIsPointedToParse() =>
        Assert.Contains("DOMParser.Parse", Assert.ThrowsExactly<FileNotFoundException>(() => DOMParser.Load("<r/>")).Message);

    [TestMethod]
    [DataRow("<p>if a<b then c, isn't it?</p>", "if a<b then c, isn't it?")]
    [DataRow("<p><ten, or so</p>", "<ten, or so")]
    [DataRow("<p>a</br>b</>c</ d</p>", "abc</ d")]
    public void WhatOnlyLooksLikeATagLeavesOneWholeText(string xml, string text)
    {
        IDocument document = DOMParser.Parse(xml, Recover);
        Assert.AreEqual(text, document.DocumentElement.ChildNodes.Single().NodeValue);
        CollectionAssert.AreEqual(NodeEvents.Of(document), NodeEvents.Read(Encoding.UTF8.GetBytes(xml), 1, Recover));
    }

    [TestMethod]
    [DataRow("xmlns:p CDATA ''", "<k/>", "<k/>")]
    [DataRow("xmlns:xmlns CDATA 'u'", "<k/>", "<k/>")]
    [DataRow("xmlns:xml CDATA 'u'", "<k xmlns:xml='v'/>", "<k/>")]
    [DataRow("a:x CDATA '1'", "<k b:x='2'/><k/>", "<k b:x=\"2\"/><k a:x=\"1\"/>")]
    [DataRow("a:x CDATA '1' b:x CDATA '2'", "<k/>", "<k/>")]
    public void ADefaultThatBreaksTheNamespaceRulesIsWithdrawnSoThatTheTreeCanBeSaved(string attributes, string content, string saved)
    {
        IDocument document = DOMParser.Parse($"<!DOCTYPE r [<!ATTLIST k {attributes}>]><r xmlns:a='u' xmlns:b='u'>{content}</r>", Recover);
        Assert.EndsWith($">{saved}</r>", document.ToString());
        Assert.AreEqual($"<!ATTLIST k {attributes}>", document.Doctype.InternalSubset);
        Assert.AreEqual(XmlSuite.ClarkForm.Of(document), XmlSuite.ClarkForm.Of(DOMParser.Parse(document.ToString())));
    }

    [TestMethod]
    public void AFaultInADefaultSaysThatItComesFromTheDtd() => Assert.Contains(
        "the DTD's default for \"xmlns:p\"",
        Assert.ThrowsExactly<XmlParseException>(() => DOMParser.Parse("<!DOCTYPE r [<!ATTLIST r xmlns:p CDATA ''>]><r/>")).Reason);

    [TestMethod]
    public void APathGivenToParseIsPointedToLoad() =>
        Assert.Contains("DOMParser.Load", Assert.ThrowsExactly<XmlParseException>(() => DOMParser.Parse("conf/app.xml")).Reason);

    [TestMethod]
    public void AStreamThatWasNotRewoundIsNamed()
    {
        using var stream = new MemoryStream();
        Assert.DoesNotContain("Position", Assert.ThrowsExactly<XmlParseException>(() => DOMParser.Load(stream)).Reason);
        DOMSerializer.Save(DOMParser.Parse("<r/>"), stream);
        Assert.Contains("Position", Assert.ThrowsExactly<XmlParseException>(() => DOMParser.Load(stream)).Reason);
        using var reader = new XmlPullReader(stream);
        Assert.Contains("Position", Assert.ThrowsExactly<XmlParseException>(() => reader.Read()).Reason);
    }

    [TestMethod]
    public void ASoundDefaultTakesThePlaceOfADroppedDeclaration()
    {
        IDocument document = DOMParser.Parse("<!DOCTYPE r [<!ATTLIST r xmlns:p CDATA 'u'>]><r xmlns:p=''><p:k/></r>", Recover);
        Assert.AreEqual("u", document.DocumentElement.FirstChild.NamespaceURI);
        Assert.AreEqual("<!DOCTYPE r [<!ATTLIST r xmlns:p CDATA 'u'>]><r><p:k/></r>", document.ToString());
    }
}
