// Ill-formed documents reach the handler, and are then thrown, with their lines.
DocumentBuilder builder = DocumentBuilderFactory.NewInstance().NewDocumentBuilder();
builder.SetErrorHandler(new Faults());
Attempt("mismatch", () => builder.Parse(Text("<a>\n<b>\n</a>")));
Attempt("empty", () => builder.Parse(Text("")));
Attempt("ampersand", () => builder.Parse(Text("<a>\n\n\nx & y</a>")));
Attempt("entity", () => builder.Parse(Text("<a>\n&nbsp;</a>")));
Attempt("twice", () => builder.Parse(Text("<a>\n<b c='1' c='2'/></a>")));
Attempt("two roots", () => builder.Parse(Text("<a/>\n\n<b/>")));
Attempt("prolog", () => builder.Parse(Text("\nhello<a/>")));
InputSource named = Text("<a>\n</b>");
named.SetSystemId("urn:example:doc");
try
{
    builder.Parse(named);
}
catch (SAXParseException error)
{
    Console.WriteLine(error.SystemId + " " + error.LineNumber);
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

static InputSource Text(string xml) => new(new StringReader(xml));

class Faults : DefaultHandler
{
    public override void Warning(SAXParseException exception) => Console.WriteLine("warning on line " + exception.LineNumber);

    public override void Error(SAXParseException exception) => Console.WriteLine("error on line " + exception.LineNumber);

    public override void FatalError(SAXParseException exception) => Console.WriteLine("fatal error on line " + exception.LineNumber);
}
