foreach (string prolog in new string[] {
    "", "<?xml version='1.0' standalone='yes'?>", "<?xml version='1.1'?>", "<?xml version='1.0' encoding='ISO-8859-1'?>" })
{
    IDocument document = Parse(prolog + "<!--c--><a>é€</a>", true);
    Copy(new DOMSource(document));
    Copy(new DOMSource(document), OutputKeys.STANDALONE, "yes", OutputKeys.ENCODING, "US-ASCII");
    Copy(new DOMSource(document), OutputKeys.OMIT_XML_DECLARATION, "yes");
    Copy(new DOMSource(document.DocumentElement), OutputKeys.STANDALONE, "yes");
    Copy(Text(prolog + "<a/>"));
}

Copy(new DOMSource());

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
