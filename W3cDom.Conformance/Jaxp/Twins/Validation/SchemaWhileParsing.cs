// A schema on the factory gives the tree its defaults, and the handler its errors.
string xsd = "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema'><xs:element name='order'><xs:complexType>"
    + "<xs:sequence><xs:element name='count' type='xs:int'/></xs:sequence><xs:attribute name='unit' default='kg'/>"
    + "</xs:complexType></xs:element></xs:schema>";
DocumentBuilderFactory factory = DocumentBuilderFactory.NewNSInstance();
factory.SetSchema(Schemas().NewSchema(SourceOf(xsd)));
DocumentBuilder builder = factory.NewDocumentBuilder();
builder.SetErrorHandler(new Faults());
Show(builder.Parse(Text("<order><count> 1 </count></order>")));
builder.Parse(Text("<order>\n<count>1</count>\n<size/></order>"));
SAXParserFactory events = SAXParserFactory.NewNSInstance();
events.SetSchema(factory.Schema);
events.NewSAXParser().Parse(Text("<order>\n\n</order>"), new Faults());
factory.SetAttribute("http://java.sun.com/xml/jaxp/properties/schemaLanguage", XMLConstants.W3C_XML_SCHEMA_NS_URI);
Attempt("both ways", () => factory.NewDocumentBuilder());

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

static Source SourceOf(string xml) => new StreamSource(new StringReader(xml));

static SchemaFactory Schemas() => SchemaFactory.NewInstance(XMLConstants.W3C_XML_SCHEMA_NS_URI);

class Faults : DefaultHandler
{
    public override void Warning(SAXParseException exception) => Console.WriteLine("warning on line " + exception.LineNumber);

    public override void Error(SAXParseException exception) => Console.WriteLine("error on line " + exception.LineNumber);

    public override void FatalError(SAXParseException exception) => Console.WriteLine("fatal error on line " + exception.LineNumber);
}
