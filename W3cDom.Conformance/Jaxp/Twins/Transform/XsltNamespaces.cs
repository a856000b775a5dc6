foreach (string body in new string[] {
    "<o xmlns='u' b='1'><p:i xmlns:p='v' c='2'/><j xmlns:q='w' q:d='3'/></o>",
    "<o><i xmlns='u'><xsl:attribute name='c'>1</xsl:attribute></i></o>",
    "<o><xsl:element name='p:e' namespace='u'><xsl:attribute name='c'>1</xsl:attribute></xsl:element></o>",
    "<o><xsl:attribute name='c' namespace='u'>1</xsl:attribute></o>" })
{
    Source stylesheet = Sheet("<xsl:template match='/'>" + body + "</xsl:template>");
    Run(TransformerFactory.NewInstance().NewTransformer(stylesheet), Text("<a/>"));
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
