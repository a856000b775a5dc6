// Validity errors go to the handler, and stop the parse only if it throws.
DocumentBuilderFactory factory = DocumentBuilderFactory.NewInstance();
factory.SetValidating(true);
DocumentBuilder builder = factory.NewDocumentBuilder();
string dtd = "<!DOCTYPE a [<!ELEMENT a (b*)><!ELEMENT b EMPTY><!ATTLIST b id ID #REQUIRED k CDATA 'd'>]>\n";
builder.SetErrorHandler(new Faults());
Show(builder.Parse(Text(dtd + "<a><b id='x'/></a>")));
Show(builder.Parse(Text(dtd + "<a>\n<b/>\n<b id='x'/>\n<b id='x' j='1'/></a>")));
builder.SetErrorHandler(new Strict());
Attempt("strict", () => builder.Parse(Text(dtd + "<a>\n<b/></a>")));
Attempt("no doctype", () => builder.Parse(Text("<a/>")));
factory.SetFeature("http://apache.org/xml/features/validation/dynamic", true);
DocumentBuilder lenient = factory.NewDocumentBuilder();
lenient.SetErrorHandler(new Strict());
Attempt("dynamic, no doctype", () => lenient.Parse(Text("<a><b c='1'/></a>")));
Attempt("dynamic, invalid", () => lenient.Parse(Text(dtd + "<a><b/></a>")));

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

static void Show(INode document) => Console.WriteLine(Outline(document.LastChild!));

static string Outline(INode node) => node.NodeName + (node.NodeValue is null ? "" : "=" + node.NodeValue)
    + string.Concat(node.Attributes?.Select(attribute => $" @{attribute.NodeName}={attribute.NodeValue}") ?? [])
    + string.Concat(node.ChildNodes.Select(child => $" ({Outline(child)})"));

static InputSource Text(string xml) => new(new StringReader(xml));

class Faults : DefaultHandler
{
    public override void Warning(SAXParseException exception) => Console.WriteLine("warning on line " + exception.LineNumber);

    public override void Error(SAXParseException exception) => Console.WriteLine("error on line " + exception.LineNumber);

    public override void FatalError(SAXParseException exception) => Console.WriteLine("fatal error on line " + exception.LineNumber);
}

class Strict : DefaultHandler
{
    public override void Error(SAXParseException exception) => throw exception;
}
