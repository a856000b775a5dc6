// A builder forgets its resolver and handler, and keeps its settings.
DocumentBuilderFactory factory = DocumentBuilderFactory.NewInstance();
factory.SetNamespaceAware(true);
factory.SetAttribute(XMLConstants.ACCESS_EXTERNAL_DTD, "file");
DocumentBuilder builder = factory.NewDocumentBuilder();
string xml = "<!DOCTYPE a SYSTEM '" + UriOf(Write("a.dtd", "<!ENTITY e 'file'>")) + "'><a>&e;</a>";
Catalog catalog = new Catalog();
catalog.Add("a.dtd", Text("<!ENTITY e 'resolver'>"));
builder.SetEntityResolver(catalog);
builder.SetErrorHandler(new Faults());
Show(builder.Parse(Text(xml)));
builder.Reset();
Show(builder.Parse(Text(xml)));
Attempt("ill-formed", () => builder.Parse(Text("<a>")));
Say("" + builder.IsNamespaceAware);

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

static FileInfo Write(string name, string content)
{
    File.WriteAllText(name, content);
    return new FileInfo(name);
}

static string UriOf(FileInfo file) => new Uri(file.FullName).AbsoluteUri;

static void Say(string line) => Console.WriteLine(line.Replace("True", "true").Replace("False", "false"));

class Faults : DefaultHandler
{
    public override void Warning(SAXParseException exception) => Console.WriteLine("warning on line " + exception.LineNumber);

    public override void Error(SAXParseException exception) => Console.WriteLine("error on line " + exception.LineNumber);

    public override void FatalError(SAXParseException exception) => Console.WriteLine("fatal error on line " + exception.LineNumber);
}

class Catalog : EntityResolver
{
    private readonly Dictionary<string, InputSource> sources = [];

    public void Add(string name, InputSource source) => sources[name] = source;

    public InputSource ResolveEntity(string? publicId, string systemId)
    {
        string name = systemId[(systemId.LastIndexOf('/') + 1)..];
        Console.WriteLine($"asked for {publicId ?? "-"} {(systemId.Contains("/nowhere/") ? systemId : name)}");
        return sources.GetValueOrDefault(name) ?? throw new FileNotFoundException(name);
    }
}
