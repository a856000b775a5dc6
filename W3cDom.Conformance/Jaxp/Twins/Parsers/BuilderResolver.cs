// A resolver is asked with absolute URIs, and may answer with characters, bytes or a file.
FileInfo inner = Write("inner.ent", "<!ENTITY deep 'from beside the DTD'>");
FileInfo dtd = Write("local.dtd", "<!ENTITY % inner SYSTEM 'inner.ent'>%inner;<!ATTLIST a k CDATA 'default'>");
Catalog catalog = new Catalog();
catalog.Add("a.dtd", new InputSource(UriOf(dtd)));
catalog.Add("inner.ent", new InputSource(UriOf(inner)));
catalog.Add("text.ent", Text("<?xml version='1.0' encoding='ISO-8859-1'?>\u20ac"));
catalog.Add("bytes.ent", new InputSource(Bytes("<?xml encoding='ISO-8859-1'?> for a caf\u00e9 au lait")));
DocumentBuilder builder = DocumentBuilderFactory.NewInstance().NewDocumentBuilder();
builder.SetEntityResolver(catalog);
string entities = "<!ENTITY t SYSTEM 'sub/text.ent'><!ENTITY b SYSTEM '../bytes.ent'>";
InputSource source = Text("<!DOCTYPE a PUBLIC '-//Tea//EN' 'file:///nowhere/a.dtd' [" + entities + "]><a>&deep;&t;&b;</a>");
source.SetSystemId("file:///nowhere/docs/doc.xml");
Show(builder.Parse(source));
Attempt("unknown to the resolver", () => builder.Parse(Text("<!DOCTYPE a SYSTEM 'file:///nowhere/other.dtd'><a/>")));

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

static Stream Bytes(string xml) => new MemoryStream(System.Text.Encoding.Latin1.GetBytes(xml));

static FileInfo Write(string name, string content)
{
    File.WriteAllText(name, content);
    return new FileInfo(name);
}

static string UriOf(FileInfo file) => new Uri(file.FullName).AbsoluteUri;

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
