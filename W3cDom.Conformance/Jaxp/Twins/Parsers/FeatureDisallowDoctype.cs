// A doctype is a fatal error, for trees and for events.
string feature = "http://apache.org/xml/features/disallow-doctype-decl";
DocumentBuilderFactory factory = DocumentBuilderFactory.NewInstance();
factory.SetFeature(feature, true);
DocumentBuilder builder = factory.NewDocumentBuilder();
builder.SetErrorHandler(new Faults());
Attempt("with", () => builder.Parse(Text("<!--c-->\n<!DOCTYPE a>\n<a/>")));
Attempt("without", () => builder.Parse(Text("<a/>")));
SAXParserFactory events = SAXParserFactory.NewInstance();
events.SetFeature(feature, true);
Attempt("events", () => events.NewSAXParser().Parse(Text("\n\n<!DOCTYPE a [<!ENTITY e 'x'>]><a/>"), new Faults()));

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
