using System.Net;
using System.Net.Sockets;
using System.Text;
using W3cDom.Conformance.Cli;
using W3cDom.Jaxp;
using W3cDom.Level3;

namespace W3cDom.Conformance.Jaxp;

/// <summary>Where parsing and validating differ from the JDK on purpose, so that no twin can hold them.</summary>
[TestClass]
public sealed class ParsingLimitTests
{
    private const string GeneralEntities = "http://xml.org/sax/features/external-general-entities";
    private const string SchemaStart = "<schema xmlns='http://www.w3.org/2001/XMLSchema'>";

    [TestMethod]
    public void AnExternalPartThatNothingAsksForIsNotOpenedAndGetsAWarning()
    {
        using var folder = new ScratchFolder();
        folder.Write("note.txt", "private");
        string path = folder.Write("a.xml", "<!DOCTYPE a [<!ENTITY e SYSTEM 'note.txt'>]>\n<a>&e;</a>");
        var handler = new Recorder();
        DocumentBuilder builder = DocumentBuilderFactory.NewInstance().NewDocumentBuilder();
        builder.SetErrorHandler(handler);
        builder.SetEntityResolver(handler);

        IElement root = builder.Parse(path).DocumentElement;
        SAXParserFactory.NewInstance().NewSAXParser().Parse(path, handler);

        Assert.IsInstanceOfType<IEntityReference>(root.FirstChild);
        Assert.AreEqual(string.Empty, root.TextContent);
        Assert.AreEqual("&e;", handler.Text.ToString());
        Assert.HasCount(2, handler.Warnings);
        Assert.IsTrue(handler.Warnings.All(warning => warning.LineNumber == 2 && warning.Message.Contains("ACCESS_EXTERNAL_DTD")));
    }

    [TestMethod]
    public void AskingForOneKindOfPartOpensNoOther()
    {
        using var folder = new ScratchFolder();
        folder.Write("a.dtd", "<!ENTITY e 'from the DTD'><!ENTITY g SYSTEM 'note.txt'>");
        folder.Write("note.txt", "private");
        var factory = DocumentBuilderFactory.NewInstance();
        factory.SetFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", true);
        DocumentBuilder builder = factory.NewDocumentBuilder();
        builder.SetErrorHandler(new Recorder());

        IDocument document = builder.Parse(folder.Write("a.xml", "<!DOCTYPE a SYSTEM 'a.dtd'><a>&e;&g;</a>"));

        Assert.AreEqual("from the DTD", document.DocumentElement.TextContent);
    }

    [TestMethod]
    [DataRow("]><a/>", false)]
    [DataRow("broken]><a/>", true)]
    public void AParameterEntityThatIsSwitchedOffDoesNotPassForAGeneralOne(string rest, bool isIllFormed)
    {
        var factory = SAXParserFactory.NewInstance();
        factory.SetFeature("http://xml.org/sax/features/external-parameter-entities", false);
        var handler = new Recorder();
        InputSource source = Text("<!DOCTYPE a [<!ENTITY % p SYSTEM 'p.ent'>%p;" + rest);

        if (isIllFormed)
        {
            Assert.Throws<SAXParseException>(() => factory.NewSAXParser().Parse(source, handler));
        }
        else
        {
            factory.NewSAXParser().Parse(source, handler);
        }

        Assert.IsEmpty(handler.Asked);
    }

    [TestMethod]
    public void ASchemaOpensNoPartUnlessAsked()
    {
        using var folder = new ScratchFolder();
        folder.Write("part.xsd", SchemaStart + "</schema>");
        var file = new FileInfo(folder.Write("a.xsd", SchemaStart + "\n<include schemaLocation='part.xsd'/></schema>"));

        SAXParseException error = Assert.Throws<SAXParseException>(() => SchemaFactory.NewDefaultInstance().NewSchema(file));

        Assert.Contains("ACCESS_EXTERNAL_SCHEMA", error.Message);
        Assert.AreEqual(2, error.LineNumber);
    }

    [TestMethod]
    public void TheNetworkIsNotUsedEvenWhereAllIsAllowed()
    {
        using var server = new TcpListener(IPAddress.Loopback, 0);
        server.Start();
        string url = $"http://{server.LocalEndpoint}/a";
        var builders = DocumentBuilderFactory.NewInstance();
        builders.SetAttribute(XMLConstants.ACCESS_EXTERNAL_DTD, "all");
        var schemas = SchemaFactory.NewDefaultInstance();
        schemas.SetProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "all");
        var including = new StreamSource(new StringReader($"{SchemaStart}<include schemaLocation='{url}'/></schema>"));

        Exception[] errors =
        [
            Assert.Throws<IOException>(() => builders.NewDocumentBuilder().Parse(url)),
            Assert.Throws<IOException>(() => builders.NewDocumentBuilder().Parse(Text($"<!DOCTYPE a SYSTEM '{url}'><a/>"))),
            Assert.Throws<SAXException>(() => schemas.NewSchema(new Uri(url))),
            Assert.Throws<SAXException>(() => schemas.NewSchema(including)),
        ];

        Assert.IsTrue(errors.All(error => error.Message.Contains("the network is never used")));
        Assert.IsFalse(server.Pending());
    }

    [TestMethod]
    public void ASettingThatCannotBeHonouredThrows()
    {
        var factory = DocumentBuilderFactory.NewInstance();
        XMLReader reader = XMLReaderFactory.CreateXMLReader();
        Assert.Throws<NotSupportedException>(() => factory.SetXIncludeAware(true));
        Assert.Throws<ParserConfigurationException>(() => factory.SetFeature("http://apache.org/xml/features/xinclude", true));
        Assert.Throws<ArgumentException>(() => factory.SetAttribute("jdk.xml.entityExpansionLimit", 100));
        Assert.Throws<SAXNotSupportedException>(() => reader.SetFeature("http://apache.org/xml/features/xinclude", true));
        Assert.Throws<SAXNotSupportedException>(() => reader.SetProperty("http://xml.org/sax/properties/declaration-handler", reader));

        factory.SetSchema(SchemaFactory.NewDefaultInstance().NewSchema());
        factory.SetIgnoringElementContentWhitespace(true);
        Assert.Throws<ParserConfigurationException>(factory.NewDocumentBuilder);
    }

    [TestMethod]
    public void WithoutSecureProcessingThereIsNoLimitOnDepth()
    {
        string xml = string.Concat(Enumerable.Repeat("<a>", 10_001).Concat(Enumerable.Repeat("</a>", 10_001)));
        var factory = DocumentBuilderFactory.NewInstance();
        Assert.Throws<SAXParseException>(() => factory.NewDocumentBuilder().Parse(Text(xml)));

        factory.SetFeature(XMLConstants.FEATURE_SECURE_PROCESSING, false);
        Assert.AreEqual(10_001, factory.NewDocumentBuilder().Parse(Text(xml)).GetElementsByTagName("a").Length);
    }

    [TestMethod]
    [DataRow(false)]
    [DataRow(true)]
    public void APrologThatIsReadAheadIsReadAgainWhole(bool asCharacters)
    {
        string content = string.Concat(Enumerable.Range(0, 100_000));
        string xml = $"<!--{content}--><!DOCTYPE a [<!ENTITY e 'é'>]><a>&e;{content}</a>";
        var factory = SAXParserFactory.NewInstance();
        factory.SetFeature(GeneralEntities, false);
        var handler = new Recorder();

        factory.NewSAXParser().Parse(asCharacters ? Text(xml) : new InputSource(new MemoryStream(Encoding.UTF8.GetBytes(xml))), handler);

        Assert.AreEqual("é" + content, handler.Text.ToString());
    }

    [TestMethod]
    public void AFileStreamIsClosedAndAMemoryStreamIsNot()
    {
        using var folder = new ScratchFolder();
        using FileStream file = File.OpenRead(folder.Write("a.xml", "<a/>"));
        using var memory = new MemoryStream("<a/>"u8.ToArray());
        var factory = DocumentBuilderFactory.NewInstance();
        factory.SetFeature(GeneralEntities, false);

        factory.NewDocumentBuilder().Parse(file);
        factory.NewDocumentBuilder().Parse(memory);

        Assert.AreEqual((false, true), (file.CanRead, memory.CanRead));
    }

    private static InputSource Text(string xml) => new(new StringReader(xml));

    private sealed class Recorder : DefaultHandler
    {
        public List<SAXParseException> Warnings { get; } = [];

        public List<string> Asked { get; } = [];

        public StringBuilder Text { get; } = new();

        public override InputSource ResolveEntity(string publicId, string systemId)
        {
            Asked.Add(systemId);
            return null;
        }

        public override void Warning(SAXParseException exception) => Warnings.Add(exception);

        public override void Characters(char[] ch, int start, int length) => Text.Append(ch, start, length);

        public override void SkippedEntity(string name) => Text.Append('&').Append(name).Append(';');
    }
}
