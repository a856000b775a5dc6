// The resolver is asked once for each part whose switch is on, and for no other.
DocumentBuilderFactory factory = DocumentBuilderFactory.NewInstance();
factory.SetFeature("http://xml.org/sax/features/external-parameter-entities", false);
factory.SetFeature("http://xml.org/sax/features/external-general-entities", false);
Catalog catalog = new Catalog();
catalog.Add("a.dtd", Text("<!ENTITY e 'E'><!ENTITY g SYSTEM 'g.ent'><!ENTITY % p SYSTEM 'p.ent'>%p;"));
DocumentBuilder builder = factory.NewDocumentBuilder();
builder.SetEntityResolver(catalog);
Show(builder.Parse(Text("<!DOCTYPE a SYSTEM 'file:///nowhere/a.dtd'><a>1&e;2&g;3</a>")));

static void Show(INode document) => Console.WriteLine(Outline(document.LastChild!));

static string Outline(INode node) => node.NodeName + (node.NodeValue is null ? "" : "=" + node.NodeValue)
    + string.Concat(node.Attributes?.Select(attribute => $" @{attribute.NodeName}={attribute.NodeValue}") ?? [])
    + string.Concat(node.ChildNodes.Select(child => $" ({Outline(child)})"));

static InputSource Text(string xml) => new(new StringReader(xml));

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
