// A factory's defaults, and the Level 1 nodes that they give.
DocumentBuilderFactory factory = DocumentBuilderFactory.NewInstance();
Say("namespaces " + factory.IsNamespaceAware + ", validating " + factory.IsValidating);
Say("expanding " + factory.IsExpandEntityReferences + ", coalescing " + factory.IsCoalescing);
Say("ignoring " + factory.IsIgnoringComments + " " + factory.IsIgnoringElementContentWhitespace);
Say("secure " + factory.GetFeature(XMLConstants.FEATURE_SECURE_PROCESSING));
DocumentBuilder builder = factory.NewDocumentBuilder();
factory.SetNamespaceAware(true);
string xml = "<s:a xmlns:s='u'><s:b>v</s:b></s:a>";
IElement plain = builder.Parse(Text(xml)).DocumentElement!;
Say(plain.TagName + " " + (plain.LocalName == null) + " " + (plain.NamespaceURI == null));
IElement aware = factory.NewDocumentBuilder().Parse(Text(xml)).DocumentElement!;
Say(aware.LocalName + " " + aware.NamespaceURI);
Show(builder.Parse(Text("<unbound:a/>")));
Say("new document has children: " + builder.NewDocument().HasChildNodes());

static void Show(INode document) => Console.WriteLine(Outline(document.LastChild!));

static string Outline(INode node) => node.NodeName + (node.NodeValue is null ? "" : "=" + node.NodeValue)
    + string.Concat(node.Attributes?.Select(attribute => $" @{attribute.NodeName}={attribute.NodeValue}") ?? [])
    + string.Concat(node.ChildNodes.Select(child => $" ({Outline(child)})"));

static InputSource Text(string xml) => new(new StringReader(xml));

static void Say(string line) => Console.WriteLine(line.Replace("True", "true").Replace("False", "false"));
