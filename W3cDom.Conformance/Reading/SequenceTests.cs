using System.Text;
using W3cDom.Conformance.Files;

namespace W3cDom.Conformance.Reading;

[TestClass]
public sealed class SequenceTests
{
    private const string Declared = "<?xml version='1.0'?>";

    private static readonly ParseOptions Many = new() { MultipleRoots = true };

    [TestMethod]
    [DataRow(" \n", "")]
    [DataRow("<e>1</e><e>2</e>\n<e/>", "<e>1</e>|<e>2</e>|<e/>")]
    [DataRow($"{Declared}<e n='1'/>\n{Declared}<e n='2'/>", "Declaration|<e n=\"1\"/>|Declaration|<e n=\"2\"/>")]
    [DataRow($"\uFEFF<a/>\uFEFF{Declared}<b/>\uFEFF<c/><?xml-stylesheet x?>", "<a/>|Declaration|<b/>|<c/>|ProcessingInstruction")]
    [DataRow("<!DOCTYPE a [<!ENTITY x '1'>]><a>&x;</a><a>&x;</a>", "DocumentType|<a>1</a>|<a>1</a>")]
    [DataRow("<!DOCTYPE a [<!ENTITY x '1'>]><a/><!DOCTYPE a [<!ENTITY x '2'>]><a>&x;</a>", "DocumentType|<a/>|DocumentType|<a>2</a>")]
    [DataRow("<a xmlns='u'/><a/>", "<a xmlns=\"u\"/>|<a/>")]
    public void EachRootAndDocumentIsRead(string xml, string expected)
    {
        expected = expected.Replace("Declaration", nameof(PullNodeType.XmlDeclaration), StringComparison.Ordinal);
        Assert.AreEqual(expected, Read(new MemoryStream(Encoding.UTF8.GetBytes(xml)), Many));
        Assert.AreEqual(expected, Read(new TrickleStream(Encoding.UTF8.GetBytes(xml), 1), Many));
    }

    [TestMethod]
    [DataRow($"<!DOCTYPE a [<!ENTITY x '1'>]><a/>\n{Declared}<a>&x;</a>", XmlParseErrorCode.UndeclaredEntity)]
    [DataRow("<a xmlns:p='u'/>\n<p:a/>", XmlParseErrorCode.UnboundPrefix)]
    [DataRow("<a/>\ntext<a/>", XmlParseErrorCode.TextOutsideRoot)]
    [DataRow($"<a/>\n{Declared}", XmlParseErrorCode.MissingRoot)]
    [DataRow("<a/>\n<a>", XmlParseErrorCode.UnexpectedEnd)]
    [DataRow("<a/>\n<?xml version='2'?><a/>", XmlParseErrorCode.InvalidXmlDeclaration)]
    [DataRow("<a/>\n<?xml version='1.1'?><a/>", XmlParseErrorCode.VersionMismatch)]
    [DataRow("<a/>\n<?xml version='1.0' encoding='ISO-8859-1'?><a/>", XmlParseErrorCode.EncodingMismatch)]
    public void AFaultInALaterOneHasItsPlace(string xml, XmlParseErrorCode code)
    {
        var error = Assert.ThrowsExactly<XmlParseException>(() => Read(new MemoryStream(Encoding.UTF8.GetBytes(xml)), Many));
        Assert.AreEqual((code, 2), (error.Code, error.Line));
    }

    [TestMethod]
    public void EachDocumentHasIdsOfItsOwn()
    {
        const string Valid = "<!DOCTYPE a [<!ELEMENT a EMPTY><!ATTLIST a id ID #REQUIRED>]><a id='x'/>";
        ParseOptions validating = Many with { Validate = true };
        Assert.EndsWith("<a id=\"x\"/>", Read(new MemoryStream(Encoding.UTF8.GetBytes(Valid + Valid)), validating));
        Assert.ThrowsExactly<XmlValidationException>(() => Read(new MemoryStream(Encoding.UTF8.GetBytes(Valid + "<a id='x'/>")), validating));
    }

    [TestMethod]
    [DataRow("<a/><a/>")]
    [DataRow($"{Declared}<a/>{Declared}<a/>")]
    public void WithoutTheOptionAndInATreeTheErrorNamesIt(string xml)
    {
        var bytes = new MemoryStream(Encoding.UTF8.GetBytes(xml));
        Assert.Contains("ParseOptions.MultipleRoots", Assert.ThrowsExactly<XmlParseException>(() => Read(bytes, null)).Message);
        Assert.Contains("XmlPullReader", Assert.ThrowsExactly<XmlParseException>(() => DOMParser.Parse(xml, Many)).Message);
    }

    private static string Read(Stream stream, ParseOptions options)
    {
        using var reader = new XmlPullReader(stream, options);
        List<string> seen = [];
        while (reader.Read())
        {
            seen.Add(reader.NodeType == PullNodeType.Element ? reader.ReadElement().ToString() : reader.NodeType.ToString());
        }

        return string.Join('|', seen);
    }
}
