string xml = "<z:a xmlns:b='1' y='1' xmlns:z='2' xmlns='3' b:x='1'><k:c y='1' xmlns:m='5' xmlns:k='4' xmlns:b='1'/></z:a>";
Copy(new DOMSource(Parse(xml, true)));
Copy(new DOMSource(Parse(xml, false)));
Copy(new DOMSource(Parse(xml, true)), OutputKeys.METHOD, "xml");
Copy(Text(xml));
Copy(Text(xml), OutputKeys.METHOD, "xml");
Copy(Text("<a p:k='3' xmlns:p='u'><b xmlns=''/></a>"));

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

static Source Text(string xml)
{
    return new StreamSource(new StringReader(xml));
}
