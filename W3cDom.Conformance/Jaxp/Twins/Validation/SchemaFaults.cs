// Schemas that cannot be used.
string start = "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema'>\n";
Attempt("unknown type", () => Schemas().NewSchema(SourceOf(start + "\n<xs:element name='a' type='none'/></xs:schema>")));
Attempt("ill-formed", () => Schemas().NewSchema(SourceOf(start + "<xs:element></xs:schema>")));
Attempt("no schema", () => Schemas().NewSchema(SourceOf("<a/>")));
Attempt("missing", () => Schemas().NewSchema(new StreamSource(UriOf(Write("a.xsd", "")) + ".not")));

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

static string UriOf(FileInfo file) => new Uri(file.FullName).AbsoluteUri;
