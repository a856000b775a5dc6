using System.Xml;
using System.Xml.Linq;
using System.Xml.Schema;
using System.Xml.Serialization;
using System.Xml.XPath;
using System.Xml.Xsl;
using W3cDom.Conformance.Tree;
using W3cDom.Interop;

namespace W3cDom.Conformance.Interop;

/// <summary>Each engine gives the same through our reader, navigator and writer as through System.Xml's own.</summary>
[TestClass]
public class EngineAgreementTests
{
    private static readonly string[] Templates =
    [
        "<x:template match='@*|node()'><x:copy><x:apply-templates select='@*|node()'/></x:copy></x:template>",
        "<x:template match='/'><x:copy-of select='.'/></x:template>",
        "<x:template match='/'><o xmlns='urn:o'><x:copy-of select='//*'/></o></x:template>",
        """
        <x:template match='*'><x:element name='{local-name()}' namespace='urn:n'><x:for-each select='@*'>
        <x:attribute name='{local-name()}' namespace='{namespace-uri()}'><x:value-of select='.'/></x:attribute>
        </x:for-each><x:apply-templates/></x:element></x:template>
        """,
    ];

    public static IEnumerable<string> Texts =>
    [
        .. Samples.All,
        "<a xmlns='urn:a'/>",
        "<a xmlns='urn:a' xmlns:p='urn:p'><p:b xmlns=''><c/></p:b><d xmlns=''><e xmlns='urn:a' xmlns:p='urn:p'/></d></a>",
        "<p:a xmlns:p='urn:p' xmlns:q='urn:p' q:k='p:v'><q:b xmlns:p='urn:q' p:k='1' q:k='2'/></p:a>",
        "<!DOCTYPE p:a [<!ATTLIST p:b p:k ID #IMPLIED xmlns:p CDATA 'urn:p'>]><p:a xmlns:p='urn:p'><p:b p:k='k1'>t</p:b></p:a>",
    ];

    [TestMethod]
    [DynamicData(nameof(Texts))]
    public void XsltAgrees(string xml)
    {
        foreach (string template in Templates)
        {
            string stylesheet = $"<x:stylesheet version='1.0' xmlns:x='http://www.w3.org/1999/XSL/Transform'>{template}</x:stylesheet>";
            var theirs = new XslCompiledTransform();
            theirs.Load(Samples.SystemReader(stylesheet));
            var ours = new XslCompiledTransform();
            ours.Load(Dom.Parse(stylesheet).CreateReader());

            string expected = Written(writer => theirs.Transform(Samples.SystemReader(xml), writer));
            Assert.AreEqual(expected, Written(writer => ours.Transform(Dom.Parse(xml).CreateReader(), writer)), template);
            Assert.AreEqual(expected, Written(writer => ours.Transform(Dom.Parse(xml).CreateNavigator(), writer)), template);
            Assert.AreEqual(expected, Built(writer => theirs.Transform(Samples.SystemReader(xml), writer)), template);
        }
    }

    [TestMethod]
    [DynamicData(nameof(Texts))]
    public void TheOtherTreesAgree(string xml)
    {
        Func<XmlReader, string>[] engines =
        [
            reader => new XPathDocument(reader, XmlSpace.Preserve).CreateNavigator().OuterXml,
            reader => XDocument.Load(reader).ToString(),
            reader => Classic(reader).OuterXml,
            reader => $"{Classic(reader).DocumentType?.Entities.Count}",
            reader => ((XmlElement)new XmlSerializer(typeof(XmlElement)).Deserialize(reader)).OuterXml,
            reader => reader.MoveToContent() + reader.ReadOuterXml(),
            reader => reader.MoveToContent() + XElement.Load(reader.ReadSubtree()).ToString(),
            reader => Written(writer => writer.WriteNode(reader, defattr: true)),
        ];
        foreach (Func<XmlReader, string> engine in engines)
        {
            Assert.AreEqual(engine(Samples.SystemReader(xml)), engine(Dom.Parse(xml).CreateReader()));
        }
    }

    [TestMethod]
    [DynamicData(nameof(Texts))]
    public void WritersAgree(string xml)
    {
        Action<XmlWriter>[] engines =
        [
            writer => XDocument.Load(Samples.SystemReader(xml)).Root.WriteTo(writer),
            writer => Classic(Samples.SystemReader(xml)).DocumentElement.WriteTo(writer),
            writer => writer.WriteNode(Dom.Parse(xml).CreateNavigator(), defattr: true),
            writer => new XmlSerializer(typeof(XmlElement)).Serialize(writer, Classic(Samples.SystemReader(xml)).DocumentElement),
            writer => new XmlSerializer(typeof(XmlQualifiedName[])).Serialize(writer, new XmlQualifiedName[] { new("n", "urn:n"), null }),
        ];
        foreach (Action<XmlWriter> engine in engines)
        {
            Assert.AreEqual(Written(engine), Built(engine));
        }
    }

    [TestMethod]
    [DynamicData(nameof(Texts))]
    public void NavigatorsWriteTheSameXml(string xml)
    {
        XPathNavigator theirs = new XPathDocument(Samples.SystemReader(xml), XmlSpace.Preserve).CreateNavigator();
        CollectionAssert.AreEqual(Copies(theirs), Copies(Dom.Parse(xml).CreateNavigator()));

        static string[] Copies(XPathNavigator root) =>
            [.. root.Select("//*").Cast<XPathNavigator>().Select(node => Written(writer => writer.WriteNode(node.ReadSubtree(), true)))];
    }

    [TestMethod]
    [DataRow("<r xmlns='urn:s'>\n<n>\nmany\n</n>\n</r>")]
    [DataRow("<r xmlns='urn:s'>\n<!-- none -->\n</r>")]
    [DataRow("<r\nxmlns='urn:s'></r>")]
    [DataRow("<r\nxmlns='urn:s'/>")]
    [DataRow("<s:r xmlns:s='urn:s'\n bad='1'>\n<s:n>1</s:n>text<![CDATA[x]]>\n  <n/></s:r>")]
    [DataRow("<!DOCTYPE r [<!NOTATION g SYSTEM 'g'><!ENTITY pic SYSTEM 'p' NDATA g>]>\n<r xmlns='urn:s' e='pic'>\n</r>")]
    public void SchemaErrorsAgree(string xml)
    {
        const string Schema = """
            <schema xmlns='http://www.w3.org/2001/XMLSchema' targetNamespace='urn:s' elementFormDefault='qualified'>
              <element name='r'><complexType>
                <sequence><element name='n' type='decimal'/></sequence><attribute name='e' type='ENTITY'/>
              </complexType></element>
            </schema>
            """;
        string theirs = Errors(Samples.SystemReader(Schema), Samples.SystemReader(xml));
        IDocument document = DOMParser.Parse(xml, new ParseOptions { KeepPositions = true });
        Assert.AreNotEqual(string.Empty, theirs);
        Assert.AreEqual(theirs, Errors(Dom.Parse(Schema).CreateReader(), document.CreateReader()));
        Assert.AreEqual(theirs, Errors(Dom.Parse(Schema).CreateReader(), document.CloneNode(true).CreateReader()));

        static string Errors(XmlReader schema, XmlReader input)
        {
            var settings = new XmlReaderSettings { ValidationType = ValidationType.Schema, DtdProcessing = DtdProcessing.Parse };
            settings.Schemas.Add(null, schema);
            List<XmlSchemaException> errors = [];
            settings.ValidationEventHandler += (_, found) => errors.Add(found.Exception);
            XDocument.Load(XmlReader.Create(input, settings));
            return string.Join('\n', errors.Select(error => $"{error.LineNumber}:{error.LinePosition} {error.Message}"));
        }
    }

    [TestMethod]
    public void IdsAgree()
    {
        const string Xml = """
            <!DOCTYPE a [<!ELEMENT p:b ANY><!ATTLIST p:b p:k ID #IMPLIED u CDATA 'g'>]><a xmlns:p='urn:p'><p:b p:k='k1'>t</p:b></a>
            """;
        Func<XmlReader, string>[] engines =
        [
            reader => new XPathDocument(reader).CreateNavigator().SelectSingleNode("id('k1')").OuterXml,
            reader => Classic(reader).GetElementById("k1").OuterXml,
        ];
        foreach (Func<XmlReader, string> engine in engines)
        {
            Assert.AreEqual(engine(Samples.SystemReader(Xml)), engine(Dom.Parse(Xml).CreateReader()));
        }
    }

    [TestMethod]
    public void PlacesAgree()
    {
        const string Xml = "<?xml version='1.0'?><!DOCTYPE a><a\n k='1'>t<!--c-->\n<?p d?><![CDATA[x]]><b/><c></c>\n</a>";
        IDocument document = DOMParser.Parse(Xml, new ParseOptions { KeepPositions = true });
        Assert.AreEqual(Places(Samples.SystemReader(Xml)), Places(document.CreateReader()));

        static string Places(XmlReader reader)
        {
            var info = (IXmlLineInfo)reader;
            List<object> places = [];
            while ((reader.Name != "xml" && reader.MoveToNextAttribute()) || reader.Read())
            {
                places.Add((reader.NodeType, info.LineNumber, info.LinePosition));
            }

            return string.Join(' ', places);
        }
    }

    [TestMethod]
    public void CopyingUnderManyDeclarationsTakesLinearMemory()
    {
        Assert.IsLessThan(3 * Allocated(500), Allocated(1000));

        static long Allocated(int count)
        {
            string declarations = string.Concat(Enumerable.Range(0, count).Select(i => $" xmlns:p{i}='urn:{i}'"));
            string children = string.Concat(Enumerable.Repeat("<b/><b xmlns:q='urn:q'/>", count));
            IDocument document = Dom.Parse($"<a{declarations}>{children}</a>");
            XPathNavigator root = document.CreateNavigator();
            using XmlWriter writer = document.CreateDocumentFragment().CreateWriter();
            long before = GC.GetAllocatedBytesForCurrentThread();
            writer.WriteNode(root, defattr: true);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }
    }

    private static XmlDocument Classic(XmlReader reader)
    {
        var document = new XmlDocument { PreserveWhitespace = true, XmlResolver = null };
        document.Load(reader);
        return document;
    }

    private static string Written(Action<XmlWriter> write)
    {
        using var text = new StringWriter();
        using (var writer = XmlWriter.Create(text, new XmlWriterSettings { OmitXmlDeclaration = true }))
        {
            write(writer);
        }

        return Canonical(DOMParser.Parse(text.ToString()));
    }

    private static string Built(Action<XmlWriter> write)
    {
        IDocument document = DOMParser.Parse("<old/>");
        document.RemoveChild(document.DocumentElement);
        using (XmlWriter writer = document.CreateWriter())
        {
            write(writer);
        }

        return Canonical(document);
    }

    private static string Canonical(INode node) => DOMSerializer.ToXml(node, new SerializeOptions { Canonical = true });
}
