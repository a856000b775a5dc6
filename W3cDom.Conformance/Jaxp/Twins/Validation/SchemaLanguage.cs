// The older way to validate while parsing, with a schema that is given or that the document names.
string xsd = "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema'><xs:element name='order'><xs:complexType>"
    + "<xs:sequence><xs:element name='count' type='xs:int'/></xs:sequence><xs:attribute name='unit' default='kg'/>"
    + "</xs:complexType></xs:element></xs:schema>";
string language = "http://java.sun.com/xml/jaxp/properties/schemaLanguage";
FileInfo schemaFile = Write("order.xsd", xsd);
string hint = " xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xsi:noNamespaceSchemaLocation='order.xsd'";
DocumentBuilderFactory factory = DocumentBuilderFactory.NewNSInstance();
factory.SetValidating(true);
factory.SetAttribute(language, XMLConstants.W3C_XML_SCHEMA_NS_URI);
DocumentBuilder hinted = factory.NewDocumentBuilder();
Catalog catalog = new Catalog();
catalog.Add("order.xsd", new InputSource(UriOf(schemaFile)));
hinted.SetEntityResolver(catalog);
hinted.SetErrorHandler(new Strict());
IDocument order = hinted.Parse(Write("a.xml", "<order" + hint + "><count>1</count></order>"));
Console.WriteLine(order.DocumentElement!.GetAttribute("unit"));
Attempt("no hint", () => hinted.Parse(Text("<order/>")));
factory.SetAttribute("http://java.sun.com/xml/jaxp/properties/schemaSource", schemaFile);
DocumentBuilder given = factory.NewDocumentBuilder();
given.SetErrorHandler(new Strict());
Show(given.Parse(Text("<order><count>1</count></order>")));
Attempt("invalid", () => given.Parse(Text("<order>\n<size/></order>")));
SAXParserFactory events = SAXParserFactory.NewNSInstance();
events.SetValidating(true);
SAXParser parser = events.NewSAXParser();
parser.SetProperty(language, XMLConstants.W3C_XML_SCHEMA_NS_URI);
parser.SetProperty("http://java.sun.com/xml/jaxp/properties/schemaSource", Bytes(xsd));
Attempt("events", () => parser.Parse(Text("<order>\n<count>x</count></order>"), new Strict()));

static void Attempt(string label, Action step)
{
    try
    {
        step();
        Console.WriteLine(label + ": done");
    }
    catch (SAXParseException error)
    {
        Console.WriteLine(label + ": fault on line " + error.LineNumber);
    }
    catch (Exception error)
    {
        Console.WriteLine(label + ": " + error.GetType().Name);
    }
}

static void Show(INode document) => Console.WriteLine(Outline(document.LastChild!));

static string Outline(INode node) => node.NodeName + (node.NodeValue is null ? "" : "=" + node.NodeValue)
    + string.Concat(node.Attributes?.Select(attribute => $" @{attribute.NodeName}={attribute.NodeValue}") ?? [])
    + string.Concat(node.ChildNodes.Select(child => $" ({Outline(child)})"));

static InputSource Text(string xml) => new(new StringReader(xml));

static Stream Bytes(string xml) => new MemoryStream(System.Text.Encoding.Latin1.GetBytes(xml));

static FileInfo Write(string name, string content)
{
    File.WriteAllText(name, content);
    return new FileInfo(name);
}

static string UriOf(FileInfo file) => new Uri(file.FullName).AbsoluteUri;

class Strict : DefaultHandler
{
    public override void Error(SAXParseException exception) => throw exception;
}

class Catalog : EntityResolver
{
    private readonly Dictionary<string, InputSource> sources = [];

    public void Add(string name, InputSource source) => sources[name] = source;

    public InputSource ResolveEntity(string? publicId, string systemId)
    {
        string name = systemId[(systemId.LastIndexOf('/') + 1)..];
        Console.WriteLine($"asked for {publicId ?? "-"} {(systemId.Contains("/nowhere/") ? systemId : name)}");
        return sources.GetValueOrDefault(name) ?? throw new FileNotFoundException(name);
    }
}
