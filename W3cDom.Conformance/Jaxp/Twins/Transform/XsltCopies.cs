string rule = "<xsl:template match='@*|node()'><xsl:copy><xsl:apply-templates select='@*|node()'/></xsl:copy></xsl:template>";
string xml = "<!--c--><a xmlns='u' xmlns:q='v' z='1' q:c='2'>\n <b>x<![CDATA[<]]></b>\n <q:c/><d xmlns=''/></a>";
TransformerFactory factory = TransformerFactory.NewInstance();
Templates pretty = factory.NewTemplates(Sheet("<xsl:strip-space elements='*'/><xsl:output indent='yes'/>" + rule));
foreach (Templates templates in new Templates[] { factory.NewTemplates(Sheet(rule)), pretty })
{
    Run(templates.NewTransformer(), Text(xml));
    Run(templates.NewTransformer(), new DOMSource(Parse(xml, true)));
    Run(templates.NewTransformer(), new DOMSource(Parse("<a xmlns='u' z='1' y='2'><b/></a>", false)));
}

Transformer names = factory.NewTransformer(Sheet("<xsl:template match='/'><xsl:value-of select='count(a/b)'/></xsl:template>"));
Run(names, new DOMSource(Parse("<s:a xmlns:s='u' xmlns='u'><b/></s:a>", false)));
Run(names, new DOMSource(Parse("<r><a><b/><b/></a></r>", true).DocumentElement!.FirstChild));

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

static Source Sheet(string body)
{
    return Text("<xsl:stylesheet version='1.0' xmlns:xsl='http://www.w3.org/1999/XSL/Transform'>" + body + "</xsl:stylesheet>");
}

static Source Text(string xml)
{
    return new StreamSource(new StringReader(xml));
}
