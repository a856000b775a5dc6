Transformer transformer = TransformerFactory.NewInstance().NewTransformer(Sheet("<xsl:output method='text'/>"
    + "<xsl:param name='s' select='0'/><xsl:param name='n' select='0'/><xsl:param name='b'/><xsl:template match='/'>"
    + "<xsl:value-of select='$s'/>,<xsl:value-of select='$n + 1'/>,<xsl:value-of select='not($b)'/>,"
    + "<xsl:for-each select='//i'><xsl:sort select='.' data-type='number'/><xsl:value-of select='.'/>;</xsl:for-each>"
    + "<xsl:value-of select='id(\"k\")'/></xsl:template>"));
string xml = "<!DOCTYPE a [<!ATTLIST i id ID #IMPLIED>]><a><i>10</i><i id='k'>9</i></a>";
transformer.SetParameter("s", "text");
transformer.SetParameter("n", 2);
transformer.SetParameter("b", true);
Run(transformer, Text(xml));
Console.WriteLine("" + transformer.GetParameter("s"));
transformer.ClearParameters();
Run(transformer, Text(xml));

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
