// A handler as programs write them: it keeps state, gathers text, and stops the parse with its own error.
SAXParser parser = SAXParserFactory.NewInstance().NewSAXParser();
string first = "<order id='1'><item count='2'>Tea &amp; cake</item>\n<item><![CDATA[<Jam>]]></item></order>\n";
parser.Parse(Text("<orders>" + first + "<order id='2'><item count='5'>Scone</item></order></orders>"), new Orders());
Attempt("no id", () => parser.Parse(Text("<orders>" + first + "<order/></orders>"), new Orders()));
parser.Parse(Write("orders.xml", "<orders/>"), new Orders());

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

static FileInfo Write(string name, string content)
{
    File.WriteAllText(name, content);
    return new FileInfo(name);
}

class Orders : DefaultHandler
{
    private readonly System.Text.StringBuilder name = new System.Text.StringBuilder();
    private Locator place = null!;
    private string? count;
    private int items;

    public override void SetDocumentLocator(Locator locator) => place = locator;

    public override void StartElement(string uri, string localName, string qName, Attributes attributes)
    {
        name.Clear();
        count = attributes.GetValue("count");
        if (qName.Equals("order") && attributes.GetIndex("id") < 0)
        {
            throw new SAXParseException("An order needs an id.", place);
        }
    }

    public override void Characters(char[] ch, int start, int length) => name.Append(ch, start, length);

    public override void EndElement(string uri, string localName, string qName)
    {
        if (qName.Equals("item"))
        {
            items++;
            Console.WriteLine((count == null ? "1" : count) + " x " + name + " on line " + place.LineNumber);
        }
    }

    public override void EndDocument() => Console.WriteLine(items + " items");
}
