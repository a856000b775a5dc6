// Events up to a fatal error, and validity errors among the events.
SAXParserFactory factory = SAXParserFactory.NewInstance();
Attempt("ill-formed", () => factory.NewSAXParser().Parse(Text("<a><b/><c\n>t</a>"), new Trace()));
factory.SetValidating(true);
factory.NewSAXParser().Parse(Text("<!DOCTYPE a [<!ELEMENT a ANY>]>\n<a>\n<b/></a>"), new Faults());
factory.SetNamespaceAware(true);
factory.SetValidating(false);
Attempt("unbound prefix", () => factory.NewSAXParser().Parse(Text("<a>\n<p:b/></a>"), new Faults()));
XMLReader bare = XMLReaderFactory.CreateXMLReader();
Attempt("no handlers", () => bare.Parse(Text("<a>\n\n</b>")));
Attempt("used again", () => bare.Parse(Text("<a/>")));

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

class Trace : DefaultHandler
{
    public override void StartElement(string uri, string localName, string qName, Attributes attributes) =>
        Console.WriteLine("start " + qName);

    public override void EndElement(string uri, string localName, string qName) => Console.WriteLine("end " + qName);

    public override void Characters(char[] ch, int start, int length) => Console.WriteLine("text [" + new string(ch, start, length) + "]");

    public override void EndDocument() => Console.WriteLine("end of document");
}

class Faults : DefaultHandler
{
    public override void Warning(SAXParseException exception) => Console.WriteLine("warning on line " + exception.LineNumber);

    public override void Error(SAXParseException exception) => Console.WriteLine("error on line " + exception.LineNumber);

    public override void FatalError(SAXParseException exception) => Console.WriteLine("fatal error on line " + exception.LineNumber);
}
