TransformerFactory factory = TransformerFactory.NewInstance();
foreach (Source source in new Source[] {
    Sheet("<xsl:template match='/'><xsl:call-template name='none'/></xsl:template>"),
    Sheet("<xsl:template match='/['/>") })
{
    try
    {
        factory.NewTemplates(source);
    }
    catch (TransformerConfigurationException)
    {
        Console.WriteLine("not compiled");
    }
}

Transformer transformer = factory.NewTransformer(Sheet("<xsl:template match='/'><xsl:message>hello</xsl:message>"
    + "<xsl:if test='stop'><xsl:message terminate='yes'>bye</xsl:message></xsl:if></xsl:template>"));
transformer.SetErrorListener(new Listener());
foreach (string xml in new string[] { "<a/>", "<stop/>", "<a>" })
{
    try
    {
        Run(transformer, Text(xml));
    }
    catch (TransformerException)
    {
        Console.WriteLine("failed");
    }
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

class Listener : ErrorListener
{
    public void Warning(TransformerException exception)
    {
        Console.WriteLine("warning " + exception.Message);
    }

    public void Error(TransformerException exception)
    {
    }

    public void FatalError(TransformerException exception)
    {
    }
}
