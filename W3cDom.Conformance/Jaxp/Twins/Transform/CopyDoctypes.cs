string xml = "<!DOCTYPE a [<!ENTITY e '<b>x</b>'><!ATTLIST a d CDATA 'v'>]><a>&e;</a>";
Copy(new DOMSource(Parse(xml, true)));
Copy(Text(xml));
Copy(Text(xml), OutputKeys.METHOD, "xml");
Copy(new DOMSource(Parse(xml, true)), OutputKeys.DOCTYPE_SYSTEM, "a.dtd");
Copy(new DOMSource(Parse(xml, true)), OutputKeys.DOCTYPE_PUBLIC, "p");
Copy(Text("<!--c--><a/>"), OutputKeys.DOCTYPE_PUBLIC, "p", OutputKeys.DOCTYPE_SYSTEM, "a.dtd", OutputKeys.INDENT, "yes");
Copy(Text("<a/>"), OutputKeys.DOCTYPE_PUBLIC, "yes", OutputKeys.INDENT, "yes");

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
