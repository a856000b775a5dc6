using System.Xml;
using System.Xml.Linq;
using System.Xml.Schema;
using System.Xml.Xsl;
using W3cDom.Conformance.Tree;
using W3cDom.Interop;

namespace W3cDom.Conformance.Interop;

/// <summary>.NET's own engines work on our tree.</summary>
[TestClass]
public class EngineTests
{
    public static IEnumerable<string> Texts => Samples.All;

    [TestMethod]
    public void XsltReadsAndBuildsOurNodes()
    {
        const string Stylesheet = """
            <x:stylesheet version="1.0" xmlns:x="http://www.w3.org/1999/XSL/Transform" xmlns:s="urn:s" exclude-result-prefixes="s">
              <x:key name="kind" match="s:item" use="@kind"/>
              <x:template match="/">
                <ul xmlns="urn:h"><x:for-each select="key('kind', 'tea')"><x:sort select="."/><li n="{position()}"><x:value-of select="."/></li></x:for-each>
                <x:text disable-output-escaping="yes">&lt;hr/></x:text></ul>
              </x:template>
            </x:stylesheet>
            """;
        const string Xml = "<r xmlns='urn:s'><item kind='tea'>Sen<![CDATA[cha]]></item><item kind='jam'>Fig</item><item kind='tea'>Assam</item></r>";
        Assert.AreEqual("<ul xmlns=\"urn:h\"><li n=\"1\">Assam</li><li n=\"2\">Sencha</li><hr/></ul>", Transform(Stylesheet, Xml).ToString());
    }

    [TestMethod]
    [DynamicData(nameof(Texts))]
    public void AnXsltCopyKeepsTheCanonicalForm(string xml)
    {
        const string Copy = "<x:stylesheet version='1.0' xmlns:x='http://www.w3.org/1999/XSL/Transform'><x:template match='/'><x:copy-of select='*'/></x:template></x:stylesheet>";
        Assert.AreEqual(Canonical(Dom.Root(xml)), Canonical(Transform(Copy, xml).FirstChild));
    }

    [TestMethod]
    public void SchemaErrorsNameTheLineAndDefaultsAreLoaded()
    {
        const string Schema = """
            <s:schema xmlns:s="http://www.w3.org/2001/XMLSchema"><s:element name="r"><s:complexType>
              <s:sequence><s:element name="n" type="s:decimal" maxOccurs="unbounded"/></s:sequence><s:attribute name="unit" default="g"/>
            </s:complexType></s:element></s:schema>
            """;
        const string Xml = "<r xmlns:i='http://www.w3.org/2001/XMLSchema-instance' xmlns:t='http://www.w3.org/2001/XMLSchema'>\n<n i:type='t:int'>1</n>\n<n>many</n></r>";
        var settings = new XmlReaderSettings { ValidationType = ValidationType.Schema };
        settings.Schemas.Add(null, Dom.Parse(Schema).CreateReader());
        List<XmlSchemaException> errors = [];
        settings.ValidationEventHandler += (_, found) => errors.Add(found.Exception);
        using var reader = XmlReader.Create(DOMParser.Parse(Xml, new ParseOptions { KeepPositions = true }).CreateReader(), settings);
        Assert.AreEqual("g", DOMParser.Load(reader).DocumentElement.GetAttribute("unit"));
        Assert.AreEqual(3, errors.Single().LineNumber);
        Assert.Contains("many", errors[0].Message);
    }

    [TestMethod]
    [DynamicData(nameof(Texts))]
    public void XmlDocumentConvertsBothWays(string xml)
    {
        var theirs = new XmlDocument { PreserveWhitespace = true, XmlResolver = null };
        theirs.Load(Dom.Parse(xml).CreateReader());
        using var back = new XmlNodeReader(theirs);
        Assert.AreEqual(DOMParser.Parse(xml).ToString(), DOMParser.Load(back).ToString());
    }

    [TestMethod]
    [DynamicData(nameof(Texts))]
    public async Task XDocumentConvertsBothWays(string xml)
    {
        XDocument theirs = await XDocument.LoadAsync(Dom.Parse(xml).CreateReader(), LoadOptions.None, CancellationToken.None);
        Assert.AreEqual(Canonical(Dom.Parse(xml)), Canonical(DOMParser.Load(theirs.CreateReader())));
    }

    private static string Canonical(INode node) => DOMSerializer.ToXml(node, new SerializeOptions { Canonical = true });

    private static IDocumentFragment Transform(string stylesheet, string xml)
    {
        var transform = new XslCompiledTransform();
        transform.Load(Dom.Parse(stylesheet).CreateReader());
        IDocumentFragment result = Dom.NewDocument().CreateDocumentFragment();
        using XmlWriter writer = result.CreateWriter();
        transform.Transform(Dom.Parse(xml).CreateNavigator(), writer);
        return result;
    }
}
