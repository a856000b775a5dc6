using System.Net;
using System.Net.Sockets;
using W3cDom.Conformance.Cli;
using W3cDom.Jaxp;

namespace W3cDom.Conformance.Jaxp;

/// <summary>What a transformer does otherwise than the JDK, so that no twin program can show it.</summary>
[TestClass]
public sealed class TransformingTests
{
    private readonly TransformerFactory factory = TransformerFactory.NewInstance();

    [TestMethod]
    public void NoFileIsOpenedUnasked()
    {
        using var folder = new ScratchFolder();
        var secret = new Uri(Path.Combine(folder.Root, "secret.xml"));
        File.WriteAllText(secret.LocalPath, "<secret/>");
        string withEntity = $"<!DOCTYPE a [<!ENTITY e SYSTEM '{secret}'>]><a>&e;</a>";
        string copying = $"<xsl:template match='/'><xsl:copy-of select='document(\"{secret}\")'/></xsl:template>";

        Assert.Contains("ACCESS_EXTERNAL_DTD", FailureOf(factory.NewTransformer(), Text(withEntity)).Message);
        Assert.Contains("ACCESS_EXTERNAL_STYLESHEET", FailureOf(factory.NewTransformer(Sheet(copying)), Text("<a/>")).Message);

        factory.SetAttribute(XMLConstants.ACCESS_EXTERNAL_DTD, "file");
        factory.SetAttribute(XMLConstants.ACCESS_EXTERNAL_STYLESHEET, "file");
        Assert.EndsWith("<a><secret/></a>", Run(factory.NewTransformer(), Text(withEntity)));
        Assert.EndsWith("<secret/>", Run(factory.NewTransformer(Sheet(copying)), Text("<a/>")));
    }

    [TestMethod]
    public void TheNetworkIsNeverUsed()
    {
        using var server = new TcpListener(IPAddress.Loopback, 0);
        server.Start();
        string uri = $"http://{server.LocalEndpoint}/a";
        factory.SetAttribute(XMLConstants.ACCESS_EXTERNAL_DTD, "all");
        factory.SetAttribute(XMLConstants.ACCESS_EXTERNAL_STYLESHEET, "all");

        Assert.Contains("not a local file", FailureOf(factory.NewTransformer(), new StreamSource(uri)).Message);
        FailureOf(factory.NewTransformer(), Text($"<!DOCTYPE a [<!ENTITY e SYSTEM '{uri}'>]><a>&e;</a>"));
        Assert.Throws<TransformerConfigurationException>(() => factory.NewTemplates(Sheet($"<xsl:import href='{uri}'/>")));
        Assert.Throws<TransformerException>(() => factory.NewTransformer().Transform(Text("<a/>"), new StreamResult(uri)));
        Assert.Throws<ArgumentException>(() => factory.SetAttribute(XMLConstants.ACCESS_EXTERNAL_DTD, "http"));
        Assert.IsFalse(server.Pending());
    }

    [TestMethod]
    [DataRow("{urn:other}key", "1")]
    [DataRow("method", "xhtml")]
    [DataRow("indent", "2")]
    [DataRow("{http://xml.apache.org/xslt}indent-amount", "wide")]
    public void APropertyThatCannotBeHonouredThrows(string name, string value) =>
        Assert.Contains(name, Assert.Throws<ArgumentException>(() => factory.NewTransformer().SetOutputProperty(name, value)).Message);

    [TestMethod]
    public void AnUnknownEncodingThrows()
    {
        Transformer transformer = factory.NewTransformer();
        transformer.SetOutputProperty(OutputKeys.ENCODING, "morse");
        Assert.Contains("morse", FailureOf(transformer, Text("<a/>")).Message);
    }

    [TestMethod]
    public void AFailureLeavesTheFileAsItWas()
    {
        using var folder = new ScratchFolder();
        var file = new FileInfo(Path.Combine(folder.Root, "a.xml"));
        File.WriteAllText(file.FullName, "<old/>");
        IDocument document = DOMParser.Parse("<a/>");
        document.DocumentElement.AppendChild(document.CreateTextNode("\u0001"));

        Assert.Throws<TransformerException>(() => factory.NewTransformer().Transform(new DOMSource(document), new StreamResult(file)));
        Assert.AreEqual("<old/>", File.ReadAllText(file.FullName));
    }

    [TestMethod]
    [OSCondition(OperatingSystems.Linux)]
    public void AFileIsReplacedInOneStep()
    {
        using var folder = new ScratchFolder();
        string path = Path.Combine(folder.Root, "out.xml");
        File.WriteAllText(path, "<old/>");
        using var earlier = new StreamReader(new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite));

        factory.NewTransformer().Transform(Text("<new/>"), new StreamResult(path));
        Assert.AreEqual("<old/>", earlier.ReadToEnd());
        Assert.EndsWith("<new/>", File.ReadAllText(path));
    }

    [TestMethod]
    public void AFaultHasItsPlace()
    {
        Assert.AreEqual(2, FailureOf(factory.NewTransformer(), Text("<a>\n</b>")).Locator.LineNumber);
        Source faulty = Sheet("\n\n<xsl:template match='['/>");
        Assert.AreEqual(3, Assert.Throws<TransformerConfigurationException>(() => factory.NewTemplates(faulty)).Locator.LineNumber);
    }

    [TestMethod]
    public void AStylesheetWithoutAUriCanReadItself()
    {
        Source sheet = Sheet("<xsl:template match='/'><xsl:value-of select='name(document(\"\")/*)'/></xsl:template>");
        Assert.EndsWith("xsl:stylesheet", Run(factory.NewTransformer(sheet), Text("<a/>")));
    }

    [TestMethod]
    public void NodesCanBeParameters()
    {
        Transformer transformer = factory.NewTransformer(
            Sheet("<xsl:param name='p'/><xsl:template match='/'><xsl:value-of select='sum($p)'/></xsl:template>"));
        transformer.SetParameter("p", DOMParser.Parse("<a><b>1</b><b>2</b></a>").GetElementsByTagName("b"));
        Assert.EndsWith(">3", Run(transformer, Text("<a/>")));
    }

    [TestMethod]
    public void ADeepTreeIsCopied()
    {
        string xml = string.Concat(Enumerable.Repeat("<a>", 9000)) + "t" + string.Concat(Enumerable.Repeat("</a>", 9000));
        Assert.EndsWith(xml, Run(factory.NewTransformer(), new DOMSource(DOMParser.Parse(xml))));
    }

    [TestMethod]
    public void AProgramsOwnReaderIsASource()
    {
        var source = new SAXSource(new RowReader(), new InputSource(new StringReader("1 < 2")));
        Assert.EndsWith("?><row>1 &lt; 2</row>", Run(factory.NewTransformer(), source));

        source.InputSource = new InputSource(new StringReader("3"));
        Source doubling = Sheet("<xsl:template match='row'><xsl:value-of select='. * 2'/></xsl:template>");
        Assert.EndsWith("?>6", Run(factory.NewTransformer(doubling), source));
    }

    private static StreamSource Text(string xml) => new(new StringReader(xml));

    private static StreamSource Sheet(string body) =>
        Text($"<xsl:stylesheet version='1.0' xmlns:xsl='http://www.w3.org/1999/XSL/Transform'>{body}</xsl:stylesheet>");

    private static TransformerException FailureOf(Transformer transformer, Source source) =>
        Assert.Throws<TransformerException>(() => Run(transformer, source));

    private static string Run(Transformer transformer, Source source)
    {
        using var output = new StringWriter();
        transformer.Transform(source, new StreamResult(output));
        return output.ToString();
    }

    private sealed class RowReader : XMLReader
    {
        public ContentHandler ContentHandler { get; set; }

        public DTDHandler DTDHandler { get; set; }

        public ErrorHandler ErrorHandler { get; set; }

        public EntityResolver EntityResolver { get; set; }

        public bool GetFeature(string name) => throw new SAXNotRecognizedException(name);

        public void SetFeature(string name, bool value) => throw new SAXNotRecognizedException(name);

        public object GetProperty(string name) => throw new SAXNotRecognizedException(name);

        public void SetProperty(string name, object value) => throw new SAXNotRecognizedException(name);

        public void Parse(string systemId) => Parse(new InputSource(systemId));

        public void Parse(InputSource input)
        {
            char[] text = input.CharacterStream.ReadToEnd().ToCharArray();
            ContentHandler.StartDocument();
            ContentHandler.StartElement(string.Empty, "row", "row", new AttributesImpl());
            ContentHandler.Characters(text, 0, text.Length);
            ContentHandler.EndElement(string.Empty, "row", "row");
            ContentHandler.EndDocument();
        }
    }
}
