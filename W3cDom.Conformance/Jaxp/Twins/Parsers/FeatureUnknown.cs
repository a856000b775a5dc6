// What each kind of object throws for a setting that it does not know.
DocumentBuilderFactory factory = DocumentBuilderFactory.NewInstance();
Attempt("set feature", () => factory.SetFeature("urn:none", true));
Attempt("get feature", () => factory.GetFeature("urn:none"));
Attempt("set attribute", () => factory.SetAttribute("urn:none", "x"));
Attempt("get attribute", () => factory.GetAttribute("urn:none"));
Attempt("provider", () => DocumentBuilderFactory.NewInstance("no.such.Factory", null));
Attempt("SAX factory", () => SAXParserFactory.NewInstance().SetFeature("urn:none", true));
XMLReader reader = XMLReaderFactory.CreateXMLReader();
Attempt("reader feature", () => reader.SetFeature("urn:none", true));
Attempt("reader property", () => reader.SetProperty("urn:none", "x"));
Attempt("lexical handler", () => reader.SetProperty("http://xml.org/sax/properties/lexical-handler", "x"));
Attempt("schema language", () => SchemaFactory.NewInstance(XMLConstants.RELAXNG_NS_URI));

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
