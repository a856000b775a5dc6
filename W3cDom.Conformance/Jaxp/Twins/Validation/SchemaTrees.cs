// A tree is left as it is, unless a result asks for the defaults.
string xsd = "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema'><xs:element name='order'><xs:complexType>"
    + "<xs:sequence><xs:element name='count' type='xs:int'/></xs:sequence><xs:attribute name='unit' default='kg'/>"
    + "</xs:complexType></xs:element></xs:schema>";
DocumentBuilder builder = DocumentBuilderFactory.NewNSInstance().NewDocumentBuilder();
Validator validator = Schemas().NewSchema(new DOMSource(builder.Parse(Text(xsd)))).NewValidator();
IDocument order = builder.Parse(Text("<order><count>1</count></order>"));
validator.Validate(new DOMSource(order));
Show(order);
DOMResult result = new DOMResult();
validator.Validate(new DOMSource(order), result);
Show(result.Node!);
Show(order);
validator.Validate(new DOMSource(order), new DOMResult(order));
Show(order);
Attempt("invalid", () => validator.Validate(new DOMSource(builder.Parse(Text("<order/>")))));
IDocument envelope = builder.Parse(Text("<envelope><order><count>2</count></order></envelope>"));
Attempt("element", () => validator.Validate(new DOMSource(envelope.DocumentElement!.FirstChild!)));
XMLFilterImpl filter = new XMLFilterImpl(XMLReaderFactory.CreateXMLReader());
Attempt("filtered", () => validator.Validate(new SAXSource(filter, Text("<order><count>3</count></order>"))));
Attempt("filtered, ill-formed", () => validator.Validate(new SAXSource(filter, Text("<order>\n</count>"))));
try
{
    validator.Validate(new SAXSource(filter, Text("<order/>")));
}
catch (SAXException error)
{
    Console.WriteLine(error.Message.Contains("count") ? "count is missed" : error.Message);
}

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

static SchemaFactory Schemas() => SchemaFactory.NewInstance(XMLConstants.W3C_XML_SCHEMA_NS_URI);
