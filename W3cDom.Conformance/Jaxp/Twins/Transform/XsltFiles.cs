string start = "<xsl:stylesheet version='1.0' xmlns:xsl='http://www.w3.org/1999/XSL/Transform'>";
File.WriteAllText("xslt-data.xml", "<d>data</d>");
File.WriteAllText("xslt-part.xsl", start
    + "<xsl:variable name='v' select='document(\"xslt-data.xml\")'/></xsl:stylesheet>");
File.WriteAllText("xslt-main.xsl", start + "<xsl:include href='xslt-part.xsl'/><xsl:template match='/'>"
    + "<xsl:value-of select='concat($v, count(document(\"\")/*/*))'/></xsl:template></xsl:stylesheet>");
foreach (string protocols in new string[] { "file", "" })
{
    TransformerFactory factory = TransformerFactory.NewInstance();
    factory.SetAttribute(XMLConstants.ACCESS_EXTERNAL_STYLESHEET, protocols);
    try
    {
        Run(factory.NewTransformer(new StreamSource(new FileInfo("xslt-main.xsl"))), Text("<a/>"));
    }
    catch (TransformerConfigurationException)
    {
        Console.WriteLine("refused");
    }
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
