TransformerFactory factory = TransformerFactory.NewInstance();
Transformer html = factory.NewTransformer(Sheet("<xsl:output method='html' doctype-system='s'/>"));
Transformer plain = factory.NewTransformer();
foreach (string name in new string[] { "method", "indent", "encoding", "version", "standalone", "media-type" })
{
    Console.WriteLine(name + " " + plain.GetOutputProperty(name) + " " + html.GetOutputProperty(name));
}

var properties = new Dictionary<string, string>();
properties[OutputKeys.OMIT_XML_DECLARATION] = "yes";
plain.SetOutputProperties(properties);
Run(plain, Text("<a/>"));
plain.Reset();
Run(plain, Text("<a/>"));
try
{
    plain.SetOutputProperty("other", "yes");
}
catch (ArgumentException)
{
    Console.WriteLine("no such property");
}

try
{
    factory.SetAttribute("other", "yes");
}
catch (ArgumentException)
{
    Console.WriteLine("no such attribute");
}

try
{
    factory.SetFeature("other", true);
}
catch (TransformerConfigurationException)
{
    Console.WriteLine("no such feature");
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
