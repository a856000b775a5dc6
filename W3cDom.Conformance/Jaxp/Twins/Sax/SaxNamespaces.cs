// Names, attributes and prefix mappings, under each namespace feature.
string xml = "<p:a x='1' xmlns:p='u' xmlns='d' p:y='2' xml:lang='en'><b xmlns=''/><p:c xmlns:p='v'>t</p:c></p:a>";
SAXParserFactory factory = SAXParserFactory.NewInstance();
XMLReader plain = factory.NewSAXParser().XMLReader;
Say("prefixes: " + plain.GetFeature("http://xml.org/sax/features/namespace-prefixes"));
factory.NewSAXParser().Parse(Text(xml), new Trace());
XMLReader reader = XMLReaderFactory.CreateXMLReader();
reader.SetContentHandler(new Trace());
reader.Parse(Text(xml));
reader.SetFeature("http://xml.org/sax/features/namespace-prefixes", true);
reader.Parse(Text(xml));
reader.SetFeature("http://xml.org/sax/features/xmlns-uris", true);
reader.Parse(Text(xml));

static InputSource Text(string xml) => new(new StringReader(xml));

static void Say(string line) => Console.WriteLine(line.Replace("True", "true").Replace("False", "false"));

class Trace : DefaultHandler
{
    public override void StartElement(string uri, string localName, string qName, Attributes attributes)
    {
        Console.WriteLine("start {" + uri + "}" + localName + " " + qName);
        for (int i = 0; i < attributes.Length; i++)
        {
            string name = "{" + attributes.GetURI(i) + "}" + attributes.GetLocalName(i) + " " + attributes.GetQName(i);
            Console.WriteLine("  " + name + " " + attributes.GetType(i) + " " + attributes.GetValue(i));
        }
    }

    public override void EndElement(string uri, string localName, string qName) =>
        Console.WriteLine("end {" + uri + "}" + localName + " " + qName);

    public override void StartPrefixMapping(string prefix, string uri) => Console.WriteLine("map " + prefix + "=" + uri);

    public override void EndPrefixMapping(string prefix) => Console.WriteLine("unmap " + prefix);
}
