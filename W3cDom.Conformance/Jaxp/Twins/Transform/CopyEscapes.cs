string characters = "&lt;>&amp;#x41;&quot;&apos;&#9;&#10;&#13;&#x85;é€😀";
IDocument document = Parse("<a b='" + characters + "'>" + characters + "<![CDATA[<é&#x41;]]><c/></a>", true);
foreach (string encoding in new string[] { "UTF-8", "utf-8", "UTF-16", "iso-8859-1", "windows-1252" })
{
    Copy(new DOMSource(document), OutputKeys.ENCODING, encoding);
}

Copy(Text("<a>é<![CDATA[é]]></a>"), OutputKeys.ENCODING, "US-ASCII");
Copy(Text("<?xml version='1.1'?><a b='&#1;'>&#1;&#x85;&#x2028;</a>"));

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
