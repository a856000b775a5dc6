using W3cDom.Level3;
using W3cDom.LoadSave;

// Includes and imports, from files and from a resolver.
string start = "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema' xmlns:t='urn:t'";
string type = "<xs:simpleType name='n'><xs:restriction base='xs:int'/></xs:simpleType>";
string types = start + " targetNamespace='urn:t'>" + type + "</xs:schema>";
Write("types.xsd", types);
Write("part.xsd", start + "><xs:include schemaLocation='main.xsd'/><xs:element name='b' type='xs:int'/></xs:schema>");
string parts = "<xs:include schemaLocation='part.xsd'/><xs:import namespace='urn:t' schemaLocation='types.xsd'/>";
FileInfo file = Write("main.xsd", start + ">" + parts + "<xs:element name='a' type='t:n'/></xs:schema>");
SchemaFactory factory = Schemas();
factory.SetProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file");
Validator validator = factory.NewSchema(file).NewValidator();
Attempt("imported", () => validator.Validate(SourceOf("<a>1</a>")));
Attempt("included", () => validator.Validate(SourceOf("<b>x</b>")));
SchemaFactory closed = Schemas();
closed.SetProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
Attempt("forbidden", () => closed.NewSchema(file));
string unplaced = start + "><xs:import namespace='urn:t'/><xs:element name='a' type='t:n'/></xs:schema>";
Attempt("two sources", () => factory.NewSchema(new Source[] { SourceOf(types), SourceOf(unplaced) }));
factory.SetResourceResolver(new Resources(types));
Attempt("resolved", () => factory.NewSchema(SourceOf(unplaced)).NewValidator().Validate(SourceOf("<a>\nx</a>")));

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

static Source SourceOf(string xml) => new StreamSource(new StringReader(xml));

static SchemaFactory Schemas() => SchemaFactory.NewInstance(XMLConstants.W3C_XML_SCHEMA_NS_URI);

static FileInfo Write(string name, string content)
{
    File.WriteAllText(name, content);
    return new FileInfo(name);
}

class Resources(string schema) : ILSResourceResolver
{
    public ILSInput ResolveResource(string type, string? namespaceURI, string? publicId, string? systemId, string? baseURI)
    {
        Console.WriteLine($"asked for {type} {namespaceURI} {(systemId is null ? "true" : "false")}");
        IDOMImplementation dom = DocumentBuilderFactory.NewInstance().NewDocumentBuilder().DOMImplementation;
        ILSInput input = ((IDOMImplementationLS)dom.GetFeature("LS", "3.0")!).CreateLSInput();
        input.StringData = schema;
        return input;
    }
}
