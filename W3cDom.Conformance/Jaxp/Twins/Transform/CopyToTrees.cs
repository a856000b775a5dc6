Transformer transformer = TransformerFactory.NewInstance().NewTransformer();
DOMResult result = new DOMResult();
transformer.Transform(Text("<!--c--><p:a xmlns:p='u' p:b='1'>x<![CDATA[y]]><c/></p:a>"), result);
IDocument document = (IDocument)result.Node!;
IElement root = document.DocumentElement!;
Console.WriteLine(root.NamespaceURI + " " + root.GetAttributeNS("u", "b") + " " + root.ChildNodes.Length);
transformer.Transform(Text("<d/>"), new DOMResult(root));
transformer.Transform(new DOMSource(Parse("<e xmlns='v'><f/></e>", true)), new DOMResult(root, root.FirstChild));
Run(transformer, new DOMSource(document));

static IDocument Parse(string xml, bool namespaceAware)
{
    return DOMParser.Parse(xml, new ParseOptions { NamespaceAware = namespaceAware });
}

static void Run(Transformer transformer, Source source)
{
    StringWriter output = new StringWriter();
    transformer.Transform(source, new StreamResult(output));
    Console.WriteLine(output.ToString());
}

static Source Text(string xml)
{
    return new StreamSource(new StringReader(xml));
}
