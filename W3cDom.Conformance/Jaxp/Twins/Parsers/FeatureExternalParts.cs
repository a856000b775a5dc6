// Each of the three kinds of external part has its own switch.
Write("a.dtd", "<!ENTITY subset '[subset]'><!ATTLIST a k CDATA 'default'>");
Write("p.ent", "<!ENTITY parameter '[parameter]'>");
Write("g.ent", "[general]");
string subset = "<!ENTITY g SYSTEM 'g.ent'><!ENTITY % p SYSTEM 'p.ent'>%p;<!ENTITY late '[late]'>";
FileInfo file = Write("a.xml", "<!DOCTYPE a SYSTEM 'a.dtd' [" + subset + "]><a>(&subset;&parameter;&g;&late;)</a>");
for (int bits = 0; bits < 8; bits++)
{
    DocumentBuilderFactory factory = DocumentBuilderFactory.NewInstance();
    factory.SetFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", (bits & 1) != 0);
    factory.SetFeature("http://xml.org/sax/features/external-parameter-entities", (bits & 2) != 0);
    factory.SetFeature("http://xml.org/sax/features/external-general-entities", (bits & 4) != 0);
    Show(factory.NewDocumentBuilder().Parse(file));
}

static void Show(INode document) => Console.WriteLine(Outline(document.LastChild!));

static string Outline(INode node) => node.NodeName + (node.NodeValue is null ? "" : "=" + node.NodeValue)
    + string.Concat(node.Attributes?.Select(attribute => $" @{attribute.NodeName}={attribute.NodeValue}") ?? [])
    + string.Concat(node.ChildNodes.Select(child => $" ({Outline(child)})"));

static FileInfo Write(string name, string content)
{
    File.WriteAllText(name, content);
    return new FileInfo(name);
}
