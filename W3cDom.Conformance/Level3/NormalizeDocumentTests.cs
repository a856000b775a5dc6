using W3cDom.Conformance.Tree;
using W3cDom.Level3;
using static W3cDom.Conformance.Tree.Dom;

namespace W3cDom.Conformance.Level3;

[TestClass]
public sealed class NormalizeDocumentTests
{
    private const string Dtd = "<!DOCTYPE r [<!ELEMENT r (a*)><!ELEMENT a ANY><!ATTLIST a id ID #IMPLIED to IDREFS #IMPLIED d CDATA 'x'>]>";

    [TestMethod]
    [DataRow("comments", "<r>a<!--c-->b</r>", "r('ab')")]
    [DataRow("cdata-sections", "<r>a<![CDATA[b]]></r>", "r('ab')")]
    [DataRow("entities", "<!DOCTYPE r SYSTEM 'u' [<!ENTITY n ''><!ENTITY e 'b&n;<i>&f;</i>'><!ENTITY f 'c'>]><r>a&e;&unread;</r>", "r('ab' i('c') &unread)")]
    [DataRow("element-content-whitespace", $"{Dtd}<r> <a> </a> </r>", "r(a(' '))")]
    public void AKindOfNodeGoesOnlyWhenItsParameterIsFalse(string parameter, string xml, string outline)
    {
        IDocument doc = Parse(xml);
        Assert.IsEmpty(Normalize(doc));
        Assert.IsTrue(doc.IsEqualNode(Parse(xml)));

        Assert.IsEmpty(Normalize(doc, parameter, false));

        Assert.AreEqual(outline, Outline(doc.DocumentElement));
        Assert.IsFalse(doc.GetElementsByTagName("*").Any(element => element.IsReadOnly));
    }

    [TestMethod]
    public void AReferenceGetsTheContentOfAnEntityDeclaredSince()
    {
        IDocument doc = Parse("<!DOCTYPE r><r/>");
        doc.DocumentElement.AppendChild(doc.CreateEntityReference("e"));
        doc.Doctype.AddEntity(doc.CreateInternalEntity("e", "x"));

        doc.NormalizeDocument();

        Assert.AreEqual("r(&e('x'))", Outline(doc.DocumentElement));
    }

    [TestMethod]
    public void ASectionThatHoldsItsEndIsSplitOrReported()
    {
        IDocument doc = NewDocument();
        INode section = doc.DocumentElement.AppendChild(doc.CreateCDATASection("a]]>b]]>"));
        Assert.AreEqual("wf-invalid-character", Normalize(doc, "split-cdata-sections", false).Single().Type);

        IDOMError warning = Normalize(doc, "split-cdata-sections", true).Single();

        Assert.AreEqual((ErrorSeverity.Warning, section), (warning.Severity, warning.RelatedData));
        Assert.AreEqual("r([a]]] [>b]]] [>])", Outline(doc.DocumentElement));
    }

    [TestMethod]
    public void NamespacesAreDeclaredSoThatTheTreeEqualsItsReload()
    {
        IDocument doc = Parse("<r xmlns='urn:d' xmlns:p='urn:p'/>");
        doc.DocumentElement.Add("none").Add("p:other", "urn:other");
        IElement a = doc.DocumentElement.Add("a", "urn:d");
        a.SetAttributeNS("urn:p", "known", "1");
        a.SetAttributeNS("urn:q", "q:free", "2");
        a.SetAttributeNS("urn:clash", "p:taken", "3");

        Assert.IsEmpty(Normalize(doc));

        Assert.AreEqual("p:known q:free NS1:taken xmlns:q xmlns:NS1", Names(a.Attributes));
        Assert.IsTrue(doc.IsEqualNode(Parse(doc.ToString())));
        Assert.IsEmpty(Normalize(doc, "namespace-declarations", false));
        Assert.AreEqual("p:known q:free NS1:taken", Names(a.Attributes));
    }

    [TestMethod]
    public void EachFaultIsReportedAtItsNodeUntilTheHandlerSaysStop()
    {
        IDocument doc = Parse("<!DOCTYPE r [<!ENTITY e '<p:i/>'>]><r><s xmlns:p='urn:p'>&e;</s></r>");
        IElement r = doc.DocumentElement;
        r.AppendChild(r.FirstChild.FirstChild);
        r.AppendChild(doc.CreateTextNode("\u0001"));
        r.AppendChild(doc.CreateComment("--"));
        r.AppendChild(doc.CreateElement("old"));
        r.Add("a\u088E").SetAttributeNS(XmlnsUri, "xmlns:q", XmlUri);
        doc.ProcessingOptions = ProcessingOptions.FourthEditionNames;

        List<IDOMError> errors = Normalize(doc);

        Assert.AreEqual("#text #comment old a\u088E p:i xmlns:q", Names(errors.Select(error => error.Location.RelatedNode)));
        Assert.AreEqual(
            "wf-invalid-character wf-invalid-character level-1-node wf-invalid-character-in-node-name unbound-prefix-in-entity-reference invalid-namespace-declaration",
            string.Join(' ', errors.Select(error => error.Type)));
        Assert.IsInstanceOfType<XmlWriteException>(errors[1].RelatedException);

        int calls = 0;
        doc.DomConfig.SetParameter("error-handler", _ => ++calls < 2);
        doc.NormalizeDocument();
        Assert.AreEqual(2, calls);
    }

    [TestMethod]
    public void ValidationSeesEditsAndGivesTheirPlaces()
    {
        IDocument doc = DOMParser.Parse($"{Dtd}<r>\n<a id='x' to='y'/><a id='y'><![CDATA[c]]><!--c--></a></r>", new ParseOptions { KeepPositions = true, BaseUri = "file:///d.xml" });
        doc.DocumentElement.Find("a").SetAttribute("to", " y  y ");
        Assert.IsEmpty(Normalize(doc, "validate", true));

        ((IElement)doc.DocumentElement.LastChild).SetAttribute("id", "x");
        doc.DocumentElement.Find("a").SetAttribute("to", "y");
        List<IDOMError> errors = Normalize(doc);

        Assert.AreEqual("id to", Names(errors.Select(error => error.Location.RelatedNode)));
        Assert.Contains("already used at line 2", errors[0].Message);
        IDOMLocator place = errors[1].Location;
        Assert.AreEqual((2, 11, "file:///d.xml", -1, -1), (place.LineNumber, place.ColumnNumber, place.Uri, place.ByteOffset, place.Utf16Offset));
    }

    [TestMethod]
    [DataRow("<r/>", "validate", 1)]
    [DataRow("<r/>", "validate-if-schema", 0)]
    [DataRow("<!DOCTYPE r SYSTEM 'unread'><r/>", "validate", 1)]
    [DataRow($"{Dtd}<r>text</r>", "validate-if-schema", 1)]
    public void ValidationNeedsAWholeDtd(string xml, string parameter, int errors) => Assert.HasCount(errors, Normalize(Parse(xml), parameter, true));

    [TestMethod]
    public void CanonicalFormNeedsNoDoctypeAndRepeatsNoDeclaration()
    {
        IDocument doc = Parse($"{Dtd}<r xmlns:p='u'><a xmlns:p='u' xmlns=''><![CDATA[x]]></a></r>");

        Assert.IsEmpty(Normalize(doc, "canonical-form", true));

        Assert.IsTrue(doc.IsEqualNode(Parse("<r xmlns:p='u'><a d='x'>x</a></r>")), doc.ToString());
        Assert.IsTrue(doc.DocumentElement.Find("a").GetAttributeNode("d").Specified);
    }

    [TestMethod]
    public void CharactersAreCheckedOrComposed()
    {
        IDocument doc = Parse("<r k='e\u0301'>e\u0301<a>\u0301</a></r>");
        if (!doc.DomConfig.CanSetParameter("normalize-characters", true))
        {
            Assert.Inconclusive("This runtime has no Unicode tables.");
        }

        Assert.HasCount(3, Normalize(doc, "check-character-normalization", true));
        Assert.IsEmpty(Normalize(doc, "normalize-characters", true));
        Assert.AreEqual(("\u00E9", "\u00E9"), (doc.DocumentElement.GetAttribute("k"), doc.DocumentElement.FirstChild.NodeValue));

        doc.DocumentElement.TextContent = "u\u0308";
        doc.Normalize();
        Assert.AreEqual("\u00FC", doc.DocumentElement.TextContent);
    }

    private static List<IDOMError> Normalize(IDocument doc, string parameter, bool value)
    {
        doc.DomConfig.SetParameter(parameter, value);
        return Normalize(doc);
    }

    private static List<IDOMError> Normalize(IDocument doc)
    {
        var errors = new List<IDOMError>();
        doc.DomConfig.SetParameter("error-handler", error =>
        {
            errors.Add(error);
            return true;
        });
        doc.NormalizeDocument();
        return errors;
    }
}
