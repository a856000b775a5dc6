// The usual settings against external entities, all together.
DocumentBuilderFactory factory = DocumentBuilderFactory.NewInstance();
factory.SetFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
factory.SetFeature("http://xml.org/sax/features/external-general-entities", false);
factory.SetFeature("http://xml.org/sax/features/external-parameter-entities", false);
factory.SetFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
factory.SetFeature("http://apache.org/xml/features/dom/defer-node-expansion", false);
factory.SetAttribute(XMLConstants.ACCESS_EXTERNAL_DTD, "");
factory.SetAttribute(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
factory.SetXIncludeAware(false);
DocumentBuilder builder = factory.NewDocumentBuilder();
builder.SetErrorHandler(new Faults());
string note = UriOf(Write("note.txt", "private"));
Show(builder.Parse(Text("<!DOCTYPE a SYSTEM 'none.dtd' [<!ENTITY x SYSTEM '" + note + "'>]><a>(&x;&nbsp;)</a>")));

static void Show(INode document) => Console.WriteLine(Outline(document.LastChild!));

static string Outline(INode node) => node.NodeName + (node.NodeValue is null ? "" : "=" + node.NodeValue)
    + string.Concat(node.Attributes?.Select(attribute => $" @{attribute.NodeName}={attribute.NodeValue}") ?? [])
    + string.Concat(node.ChildNodes.Select(child => $" ({Outline(child)})"));

static InputSource Text(string xml) => new(new StringReader(xml));

static FileInfo Write(string name, string content)
{
    File.WriteAllText(name, content);
    return new FileInfo(name);
}

static string UriOf(FileInfo file) => new Uri(file.FullName).AbsoluteUri;

class Faults : DefaultHandler
{
    public override void Warning(SAXParseException exception) => Console.WriteLine("warning on line " + exception.LineNumber);

    public override void Error(SAXParseException exception) => Console.WriteLine("error on line " + exception.LineNumber);

    public override void FatalError(SAXParseException exception) => Console.WriteLine("fatal error on line " + exception.LineNumber);
}
