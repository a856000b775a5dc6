using System.Text;
using W3cDom.Conformance.Cli;
using W3cDom.Level3;
using W3cDom.LoadSave;
using W3cDom.Traversal;

namespace W3cDom.Conformance.LoadSave;

[TestClass]
public sealed class SerializerTests
{
    private const string Dtd = "<!DOCTYPE r [<!ELEMENT r (b)><!ATTLIST b d CDATA 'v'><!ENTITY e 'text'>]>";

    [TestMethod]
    [DataRow("comments", true, "<r> <b a=\"&e;\">&e;<!--c--><![CDATA[<]]></b></r>")]
    [DataRow("comments", false, "<r> <b a=\"&e;\">&e;<![CDATA[<]]></b></r>")]
    [DataRow("entities", false, "<r> <b a=\"text\">text<!--c--><![CDATA[<]]></b></r>")]
    [DataRow("cdata-sections", false, "<r> <b a=\"&e;\">&e;<!--c-->&lt;</b></r>")]
    [DataRow("element-content-whitespace", false, "<r><b a=\"&e;\">&e;<!--c--><![CDATA[<]]></b></r>")]
    [DataRow("discard-default-content", false, "<r> <b a=\"&e;\" d=\"v\">&e;<!--c--><![CDATA[<]]></b></r>")]
    public void AParameterChangesTheOutputAndNotTheTree(string name, bool value, string expected)
    {
        string xml = Dtd + "<r> <b a=\"&e;\">&e;<!--c--><![CDATA[<]]></b></r>";
        IDocument document = LS.Parser(("entities", true), ("cdata-sections", true)).Parse(LS.Input(xml));

        Assert.AreEqual(Dtd + expected, LS.Serializer((name, value)).WriteToString(document));
        Assert.AreEqual(xml, document.ToString());
    }

    [TestMethod]
    [DataRow("namespaces", true, "<p:b xmlns:p=\"urn:p\" xmlns:q=\"urn:q\"/>")]
    [DataRow("namespaces", false, "<p:b xmlns:q=\"urn:q\"/>")]
    [DataRow("namespace-declarations", false, "<p:b/>")]
    [DataRow("canonical-form", true, "<p:b xmlns:p=\"urn:p\" xmlns:q=\"urn:q\" xml:lang=\"en\"></p:b>")]
    public void AnElementIsWrittenWithWhatItInherits(string name, bool value, string expected)
    {
        INode element = DOMParser.Parse("<r xmlns:p='urn:p' xml:lang='en'><p:b xmlns:q='urn:q'/></r>").DocumentElement.FirstChild;

        Assert.AreEqual(expected, LS.Serializer((name, value)).WriteToString(element));
    }

    [TestMethod]
    [DataRow("b", FilterResult.Reject, "<r a=\"1\">13</r>")]
    [DataRow("b", FilterResult.Skip, "<r a=\"1\">12<c/>3</r>")]
    [DataRow("a", FilterResult.Reject, "<r>1<b>2<c/></b>3</r>")]
    [DataRow("r", FilterResult.Skip, "1<b>2<c/></b>3")]
    [DataRow("r", FilterResult.Reject, "")]
    public void AFilterSeesTheTreeItselfAndChoosesWhatIsWritten(string name, FilterResult result, string expected)
    {
        IDocument document = DOMParser.Parse("<r a='1'>1<b>2<c/></b>3</r>");
        ILSSerializer serializer = LS.Serializer();
        serializer.Filter = new Filter(node => node.OwnerDocument == document && node.NodeName == name ? result : FilterResult.Accept);

        Assert.AreEqual(expected, serializer.WriteToString(document));
        Assert.AreEqual(expected, serializer.WriteToString(document.DocumentElement));
    }

    [TestMethod]
    public void ContentThatNobodyHasTouchedIsCopiedWhole()
    {
        string text = new('x', 500);
        string xml = $"<!DOCTYPE r [<!ENTITY e '<b>{text}</b>'>]><r a=\"{text}\">{text}&e;<?p {text}?></r>";
        IDocument document = LS.Parser(("entities", true)).Parse(LS.Input(xml));

        Assert.AreEqual(xml, LS.Serializer(("comments", false)).WriteToString(document));
    }

    [TestMethod]
    public void DepthIsNoLimitToAFilter()
    {
        string xml = string.Concat(Enumerable.Repeat("<a>", 50_000)) + "x" + string.Concat(Enumerable.Repeat("</a>", 50_000));
        ILSSerializer serializer = LS.Serializer();
        serializer.Filter = new Filter(_ => FilterResult.Accept);

        Assert.AreEqual(xml, serializer.WriteToString(DOMParser.Parse(xml, new ParseOptions { MaxDepth = int.MaxValue })));
    }

    [TestMethod]
    public void PrettyPrintingUsesTheNewLine()
    {
        ILSSerializer serializer = LS.Serializer(("format-pretty-print", true), ("xml-declaration", true));
        serializer.NewLine = "\r\n";

        string written = serializer.WriteToString(DOMParser.Parse("<r><b/></r>"));

        Assert.AreEqual("<?xml version=\"1.0\" encoding=\"UTF-16\"?>\r\n<r>\r\n    <b/>\r\n</r>", written);
    }

    [TestMethod]
    [DataRow(null, "ISO-8859-1")]
    [DataRow("UTF-8", "UTF-8")]
    [DataRow("US-ASCII", "US-ASCII")]
    [DataRow("UTF-16", "UTF-16")]
    [DataRow("UTF-16BE", "UTF-16BE")]
    public void BytesAreInTheEncodingThatTheyDeclare(string asked, string declared)
    {
        IDocument document = DOMParser.Parse("<?xml version='1.0' encoding='ISO-8859-1'?><r>&#xE9;&#x20AC;</r>"u8);

        IDocument back = DOMParser.Parse(BytesOf(LS.Serializer(("xml-declaration", true)), document, asked));

        Assert.AreEqual((declared, "é€"), (back.XmlEncoding, back.DocumentElement.TextContent));
    }

    [TestMethod]
    public void AMissingDeclarationThatIsNeededIsAWarning()
    {
        ILSSerializer serializer = LS.Serializer();
        List<IDOMError> errors = LS.Watch(serializer.DomConfig);

        Assert.AreEqual("<r>é</r>", Encoding.Latin1.GetString(BytesOf(serializer, DOMParser.Parse("<r>é</r>"), "ISO-8859-1")));
        Assert.AreEqual(("xml-declaration-needed", ErrorSeverity.Warning), (errors.Single().Type, errors[0].Severity));
    }

    [TestMethod]
    public void ASectionWithACharacterThatTheEncodingLacksIsSplitOrRefused()
    {
        IDocument document = DOMParser.Parse("<r><![CDATA[aéb]]></r>");
        ILSSerializer serializer = LS.Serializer();
        List<IDOMError> errors = LS.Watch(serializer.DomConfig);

        Assert.AreEqual("aéb", DOMParser.Parse(BytesOf(serializer, document, "US-ASCII")).DocumentElement.TextContent);
        serializer.DomConfig.SetParameter("split-cdata-sections", false);
        Assert.ThrowsExactly<LSException>(() => BytesOf(serializer, document, "US-ASCII"));
        Assert.AreEqual("cdata-sections-splitted wf-invalid-character", string.Join(' ', errors.Select(error => error.Type)));
    }

    [TestMethod]
    public void AFailureNamesTheNodeAndLeavesTheOldFileWhole()
    {
        using var folder = new ScratchFolder();
        string path = folder.Write("a b.xml", "<old/>");
        IDocument document = DOMParser.Parse("<r/>"u8);
        INode bad = document.DocumentElement.AppendChild(document.CreateTextNode("\u0001"));
        ILSSerializer serializer = LS.Serializer(("comments", false));
        List<IDOMError> errors = LS.Watch(serializer.DomConfig);

        Assert.AreEqual(LSExceptionCode.Serialize, Assert.ThrowsExactly<LSException>(() => serializer.WriteToURI(document, path)).Code);
        Assert.AreEqual(("wf-invalid-character", bad), (errors.Single().Type, errors[0].Location.RelatedNode));
        Assert.AreEqual("<old/>", File.ReadAllText(path));

        bad.NodeValue = "new";
        Assert.IsTrue(serializer.WriteToURI(document, new Uri(path).AbsoluteUri));
        Assert.AreEqual("<r>new</r>", File.ReadAllText(path));
    }

    [TestMethod]
    public void ValidatingAgainstASchemaLeavesTheTreeAsItIs()
    {
        using var folder = new ScratchFolder();
        const string Schema = """
            <schema xmlns="http://www.w3.org/2001/XMLSchema">
              <element name="r"><complexType><attribute name="d" default="v"/></complexType></element>
            </schema>
            """;
        string location = new Uri(folder.Write("r.xsd", Schema)).AbsoluteUri;
        ILSSerializer serializer = LS.Serializer(("validate", true), ("schema-location", location));
        List<IDOMError> errors = LS.Watch(serializer.DomConfig);
        IDocument document = DOMParser.Parse("<r/>");

        Assert.AreEqual("<r/>", serializer.WriteToString(document));
        Assert.IsFalse(document.DocumentElement.HasAttributes());

        document.DocumentElement.SetAttribute("x", "1");
        Assert.ThrowsExactly<LSException>(() => serializer.WriteToString(document));
        Assert.AreSame(document.DocumentElement.GetAttributeNode("x"), errors.Single().Location.RelatedNode);
    }

    private static byte[] BytesOf(ILSSerializer serializer, INode node, string encoding)
    {
        using var bytes = new MemoryStream();
        ILSOutput output = LS.Factory.CreateLSOutput();
        (output.ByteStream, output.Encoding) = (bytes, encoding);
        serializer.Write(node, output);
        return bytes.ToArray();
    }

    private sealed class Filter(Func<INode, FilterResult> judge) : ILSSerializerFilter
    {
        public WhatToShow WhatToShow => WhatToShow.All;

        public FilterResult AcceptNode(INode n) => judge(n);
    }
}
