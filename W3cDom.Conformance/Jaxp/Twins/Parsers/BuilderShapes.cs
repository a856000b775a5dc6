// The settings that change the shape of the tree.
string xml = "<!DOCTYPE a [<!ELEMENT a (b*)><!ELEMENT b ANY><!ENTITY e 'E'>]><a> <b>1<![CDATA[2]]>3<!--4-->5&e;</b> </a>";
DocumentBuilderFactory factory = DocumentBuilderFactory.NewInstance();
Show(factory.NewDocumentBuilder().Parse(Text(xml)));
factory.SetCoalescing(true);
Show(factory.NewDocumentBuilder().Parse(Text(xml)));
factory.SetIgnoringComments(true);
Show(factory.NewDocumentBuilder().Parse(Text(xml)));
factory.SetIgnoringElementContentWhitespace(true);
Show(factory.NewDocumentBuilder().Parse(Text(xml)));
factory.SetExpandEntityReferences(false);
INode last = factory.NewDocumentBuilder().Parse(Text(xml)).DocumentElement!.FirstChild!.LastChild!;
Say(last.NodeName + " " + (last.NodeType == Node.ENTITY_REFERENCE_NODE));

static void Show(INode document) => Console.WriteLine(Outline(document.LastChild!));

static string Outline(INode node) => node.NodeName + (node.NodeValue is null ? "" : "=" + node.NodeValue)
    + string.Concat(node.Attributes?.Select(attribute => $" @{attribute.NodeName}={attribute.NodeValue}") ?? [])
    + string.Concat(node.ChildNodes.Select(child => $" ({Outline(child)})"));

static InputSource Text(string xml) => new(new StringReader(xml));

static void Say(string line) => Console.WriteLine(line.Replace("True", "true").Replace("False", "false"));
