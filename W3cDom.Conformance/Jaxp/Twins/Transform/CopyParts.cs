string xml = "<a xmlns='d' xmlns:p='u' xmlns:r='w'><b><p:c>t</p:c></b></a>";
Copy(new DOMSource(Parse(xml, true).DocumentElement!.FirstChild));
Copy(new DOMSource(Parse(xml, false).DocumentElement!.FirstChild));
IDocument document = Parse("<a/>", true);
IDocumentFragment fragment = document.CreateDocumentFragment();
fragment.AppendChild(document.CreateElement("b"));
fragment.AppendChild(document.CreateTextNode("1 < 2"));
fragment.AppendChild(document.CreateElement("c"));
Copy(new DOMSource(fragment), OutputKeys.OMIT_XML_DECLARATION, "yes");
Copy(new DOMSource(document.CreateTextNode("&")));
Copy(new DOMSource(document.CreateAttribute("b")));

static IDocument Parse(string xml, bool namespaceAware)
{
    return DOMParser.Parse(xml, new ParseOptions { NamespaceAware = namespaceAware });
}

static void Copy(Source source, params string[] settings)
{
    Transformer copier = TransformerFactory.NewInstance().NewTransformer();
    for (int i = 0; i < settings.Length; i += 2)
    {
        copier.SetOutputProperty(settings[i], settings[i + 1]);
    }

    Run(copier, source);
}

static void Run(Transformer transformer, Source source)
{
    StringWriter output = new StringWriter();
    transformer.Transform(source, new StreamResult(output));
    Console.WriteLine(output.ToString());
}
