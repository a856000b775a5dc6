Transformer transformer = TransformerFactory.NewInstance().NewTransformer();
string xml = "<z:a xmlns:b='1' y='1' xmlns:z='2' b:x='1'>t<?p d?><c/></z:a>";
transformer.Transform(new DOMSource(Parse(xml, true)), new SAXResult(new Printer()));
transformer.Transform(Text(xml), new SAXResult(new Printer()));

static IDocument Parse(string xml, bool namespaceAware)
{
    return DOMParser.Parse(xml, new ParseOptions { NamespaceAware = namespaceAware });
}

static Source Text(string xml)
{
    return new StreamSource(new StringReader(xml));
}

class Printer : DefaultHandler
{
    public override void StartPrefixMapping(string prefix, string uri)
    {
        Console.WriteLine("map " + prefix + " " + uri);
    }

    public override void StartElement(string uri, string localName, string qName, Attributes attributes)
    {
        Console.WriteLine("start " + uri + " " + localName + " " + qName);
        for (int i = 0; i < attributes.Length; i++)
        {
            Console.WriteLine(attributes.GetURI(i) + " " + attributes.GetQName(i) + " " + attributes.GetValue(i));
        }
    }

    public override void Characters(char[] ch, int start, int length)
    {
        Console.WriteLine(new string(ch, start, length));
    }

    public override void ProcessingInstruction(string target, string data)
    {
        Console.WriteLine(target + " " + data);
    }

    public override void EndDocument()
    {
        Console.WriteLine("end");
    }
}
