// The locator stands just after each tag and instruction.
InputSource source = Text("<?xml version='1.0'?>\n<a\n  x='1'>\n  <b/><?pi data?>\n  <c>text</c >\n</a>");
source.SetSystemId("urn:example:doc");
SAXParserFactory.NewInstance().NewSAXParser().Parse(source, new Places());

static InputSource Text(string xml) => new(new StringReader(xml));

class Places : DefaultHandler
{
    private Locator place = null!;

    public override void SetDocumentLocator(Locator locator) => place = locator;

    public override void StartDocument() => Tell("start of " + place.SystemId);

    public override void StartElement(string uri, string localName, string qName, Attributes attributes) => Tell("<" + qName + ">");

    public override void EndElement(string uri, string localName, string qName) => Tell("</" + qName + ">");

    public override void ProcessingInstruction(string target, string data) => Tell(target);

    public override void EndDocument() => Tell("end");

    private void Tell(string what) => Console.WriteLine(what + " " + place.LineNumber + ":" + place.ColumnNumber);
}
