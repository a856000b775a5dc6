string xml = "<a xmlns:p='u'>&lt;<b>x]]&gt;y</b><!--c--><p:c>&amp;</p:c><d>é<![CDATA[<]]></d></a>";
Copy(Text(xml), OutputKeys.METHOD, "text");
Copy(Text(xml), OutputKeys.CDATA_SECTION_ELEMENTS, "b");
Copy(new DOMSource(Parse(xml, true)), OutputKeys.CDATA_SECTION_ELEMENTS, "b", OutputKeys.INDENT, "yes");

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
