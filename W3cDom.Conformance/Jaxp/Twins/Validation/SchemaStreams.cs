// A validator throws the first error, or gives them all to its handler.
string xsd = "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema'><xs:element name='order'><xs:complexType>"
    + "<xs:sequence><xs:element name='count' type='xs:int'/></xs:sequence><xs:attribute name='unit' default='kg'/>"
    + "</xs:complexType></xs:element></xs:schema>";
Validator validator = Schemas().NewSchema(SourceOf(xsd)).NewValidator();
Attempt("valid", () => validator.Validate(SourceOf("<order><count>1</count></order>")));
Attempt("bad value", () => validator.Validate(SourceOf("<order>\n<count>\nmany\n</count></order>")));
Attempt("missing child", () => validator.Validate(SourceOf("<order>\n\n</order>")));
Attempt("unknown root", () => validator.Validate(SourceOf("\n<other xmlns='u'/>")));
Attempt("ill-formed", () => validator.Validate(SourceOf("<order>\n<count>1</order>")));
Attempt("file", () => validator.Validate(new StreamSource(Write("a.xml", "<order>\n<size/></order>"))));
Attempt("SAX source", () => validator.Validate(new SAXSource(Text("<order\nsize='1'\n><count>1</count></order>"))));
validator.SetErrorHandler(new Faults());
Attempt("handled", () => validator.Validate(SourceOf("<order size='1'>\n<count>1</count>\n<size/></order>")));
validator.Reset();
Attempt("after reset", () => validator.Validate(SourceOf("<order/>")));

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

static InputSource Text(string xml) => new(new StringReader(xml));

static Source SourceOf(string xml) => new StreamSource(new StringReader(xml));

static SchemaFactory Schemas() => SchemaFactory.NewInstance(XMLConstants.W3C_XML_SCHEMA_NS_URI);

static FileInfo Write(string name, string content)
{
    File.WriteAllText(name, content);
    return new FileInfo(name);
}

class Faults : DefaultHandler
{
    public override void Warning(SAXParseException exception) => Console.WriteLine("warning on line " + exception.LineNumber);

    public override void Error(SAXParseException exception) => Console.WriteLine("error on line " + exception.LineNumber);

    public override void FatalError(SAXParseException exception) => Console.WriteLine("fatal error on line " + exception.LineNumber);
}
