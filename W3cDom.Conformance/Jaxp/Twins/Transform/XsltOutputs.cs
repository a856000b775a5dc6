string body = "<xsl:template match='/'><p b='1' a='2'><c>é&lt;</c><xsl:text disable-output-escaping='yes'>&lt;x/></xsl:text>"
    + "<br/></p></xsl:template>";
foreach (string output in new string[] {
    "", "method='text'", "method='html'", "method='html' indent='no'", "omit-xml-declaration='yes' cdata-section-elements='c'",
    "encoding='US-ASCII' doctype-system='s' doctype-public='p'",
    "indent='yes' standalone='yes'" })
{
    Run(TransformerFactory.NewInstance().NewTransformer(Sheet("<xsl:output " + output + "/>" + body)), Text("<a/>"));
}

Transformer transformer = TransformerFactory.NewInstance().NewTransformer(Sheet("<xsl:output method='html'/>" + body));
transformer.SetOutputProperty(OutputKeys.METHOD, "text");
Run(transformer, Text("<a/>"));
Source narrow = Text("<xsl:stylesheet version='1.0' xmlns:xsl='http://www.w3.org/1999/XSL/Transform'"
    + " xmlns:xalan='http://xml.apache.org/xalan'><xsl:output method='xml' indent='yes' xalan:indent-amount='2'/>"
    + body + "</xsl:stylesheet>");
Run(TransformerFactory.NewInstance().NewTransformer(narrow), Text("<a/>"));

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
