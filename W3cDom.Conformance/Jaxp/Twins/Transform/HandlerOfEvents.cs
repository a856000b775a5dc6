SAXTransformerFactory factory = (SAXTransformerFactory)TransformerFactory.NewInstance();
Source counter = Sheet("<xsl:template match='/'><n><xsl:value-of select='count(//b)'/></n></xsl:template>");
TransformerHandler[] handlers = { factory.NewTransformerHandler(), factory.NewTransformerHandler(counter) };
foreach (TransformerHandler handler in handlers)
{
    StringWriter writer = new StringWriter();
    handler.Transformer.SetOutputProperty(OutputKeys.INDENT, "yes");
    handler.SetResult(new StreamResult(writer));
    AttributesImpl attributes = new AttributesImpl();
    attributes.AddAttribute("", "z", "z", "CDATA", "1");
    attributes.AddAttribute("", "y", "y", "CDATA", "<");
    handler.StartDocument();
    handler.StartPrefixMapping("p", "u");
    handler.StartElement("u", "a", "p:a", attributes);
    handler.StartElement("", "", "b", new AttributesImpl());
    handler.Characters("one & two".ToCharArray(), 0, 5);
    handler.EndElement("", "", "b");
    handler.Comment("note".ToCharArray(), 0, 4);
    handler.StartElement("v", "c", "c", attributes);
    handler.StartCDATA();
    handler.Characters("<".ToCharArray(), 0, 1);
    handler.EndCDATA();
    handler.EndElement("v", "c", "c");
    handler.EndElement("u", "a", "p:a");
    handler.EndPrefixMapping("p");
    handler.EndDocument();
    Console.WriteLine(writer.ToString());
}

static Source Sheet(string body)
{
    return Text("<xsl:stylesheet version='1.0' xmlns:xsl='http://www.w3.org/1999/XSL/Transform'>" + body + "</xsl:stylesheet>");
}

static Source Text(string xml)
{
    return new StreamSource(new StringReader(xml));
}
