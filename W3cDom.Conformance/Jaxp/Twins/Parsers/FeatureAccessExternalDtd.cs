// The list of protocols, and what secure processing makes of it.
Write("a.dtd", "<!ENTITY e 'read'>");
FileInfo file = Write("a.xml", "\n<!DOCTYPE a SYSTEM 'a.dtd'>\n<a>&e;</a>");
string entity = "<!DOCTYPE a [<!ENTITY g SYSTEM '" + UriOf(Write("g.ent", "G")) + "'>]>\n\n<a>&g;</a>";
foreach (string protocols in new string[] { "", "jar", "file", "jar, FILE", "all" })
{
    DocumentBuilderFactory listing = DocumentBuilderFactory.NewInstance();
    listing.SetAttribute(XMLConstants.ACCESS_EXTERNAL_DTD, protocols);
    Attempt("DTD with '" + protocols + "'", () => Show(listing.NewDocumentBuilder().Parse(file)));
    Attempt("entity with '" + protocols + "'", () => Show(listing.NewDocumentBuilder().Parse(Text(entity))));
}

DocumentBuilderFactory factory = DocumentBuilderFactory.NewInstance();
factory.SetFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
Attempt("secure", () => factory.NewDocumentBuilder().Parse(file));
factory.SetAttribute(XMLConstants.ACCESS_EXTERNAL_DTD, "file");
Attempt("secure, with file", () => factory.NewDocumentBuilder().Parse(file));
Attempt("missing", () => factory.NewDocumentBuilder().Parse(Write("b.xml", "<!DOCTYPE a SYSTEM 'none.dtd'><a/>")));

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
