using W3cDom.Level3;

// Each way to name or hand over a document.
DocumentBuilder builder = DocumentBuilderFactory.NewInstance().NewDocumentBuilder();
FileInfo file = Write("a b.xml", "<file/>");
Show(builder.Parse(file));
Show(builder.Parse(UriOf(file)));
Show(builder.Parse(UriOf(file).Replace("file:///", "file:/")));
Show(builder.Parse(new InputSource(UriOf(file))));
Say("" + builder.Parse(file).DocumentURI!.EndsWith("/a%20b.xml"));
Show(builder.Parse(Bytes("<?xml version='1.0' encoding='ISO-8859-1'?><bytes>\u00e9</bytes>")));
Show(builder.Parse(Text("<?xml version='1.0' encoding='ISO-8859-1'?><text>\u20ac</text>")));
InputSource labelled = new InputSource(Bytes("<labelled>\u00e9</labelled>"));
labelled.SetEncoding("ISO-8859-1");
Show(builder.Parse(labelled));
Attempt("missing", () => builder.Parse(UriOf(file) + ".not"));
Attempt("empty source", () => builder.Parse(new InputSource()));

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

static void Say(string line) => Console.WriteLine(line.Replace("True", "true").Replace("False", "false"));
