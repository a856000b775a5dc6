TransformerFactory factory = TransformerFactory.NewInstance();
Source module = Sheet("<xsl:output omit-xml-declaration='yes'/><xsl:template name='t'>imported </xsl:template>");
factory.SetURIResolver((href, baseUri) => href == "module.xsl" ? module : null);
Transformer transformer = factory.NewTransformer(Sheet("<xsl:import href='module.xsl'/><xsl:template match='/'>"
    + "<xsl:call-template name='t'/><xsl:value-of select='document(\"data.xml\")/d'/></xsl:template>"));
transformer.SetURIResolver((href, baseUri) => Text("<d>" + href + "</d>"));
Run(transformer, Text("<a/>"));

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
