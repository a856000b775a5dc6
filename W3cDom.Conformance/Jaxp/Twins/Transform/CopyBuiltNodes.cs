IDocument document = Parse("<r xmlns='d'/>", true);
IElement root = document.DocumentElement!;
root.AppendChild(document.CreateElement("old"));
root.AppendChild(document.CreateElement("undeclared:old"));
root.AppendChild(document.CreateElementNS(null, "none"));
IElement element = document.CreateElementNS("u", "p:e");
element.SetAttribute("z", "1");
element.SetAttributeNS("v", "k", "2");
element.SetAttributeNS("w", "w:l", "3");
element.SetAttributeNS("x", "m", "4");
root.AppendChild(element);
root.AppendChild(document.CreateComment("a--b-"));
root.AppendChild(document.CreateProcessingInstruction("p", "a?>b"));
root.AppendChild(document.CreateCDATASection("a]]>b"));
root.AppendChild(document.CreateProcessingInstruction(Result.PI_DISABLE_OUTPUT_ESCAPING, ""));
root.AppendChild(document.CreateTextNode("<raw/>"));
root.AppendChild(document.CreateProcessingInstruction(Result.PI_ENABLE_OUTPUT_ESCAPING, ""));
root.AppendChild(document.CreateTextNode("<escaped/>"));
Copy(new DOMSource(document));
Copy(new DOMSource(element));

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
