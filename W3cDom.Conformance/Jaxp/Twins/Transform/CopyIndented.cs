string xml = "<!--c--><?p?><a><b>t</b><c/> <d>\n <e/>\n</d><m>x<i>y</i>z\n w<!--k--><?p d?></m><f><!--k--></f>"
    + "<g><![CDATA[c]]></g><h xml:space='preserve'><i><j/></i></h><l>t<![CDATA[c]]><n/><![CDATA[c]]>u</l></a><!--e-->";
Copy(new DOMSource(Parse(xml, true)), OutputKeys.INDENT, "yes");
Copy(Text(xml), OutputKeys.INDENT, "yes", "{http://xml.apache.org/xslt}indent-amount", "2");
Copy(Text("<a><b/></a>"), OutputKeys.INDENT, "yes", "{http://xml.apache.org/xalan}indent-amount", "0");
Copy(Text("<a><b>t<![CDATA[c]]>t</b><!--c--><?p?><![CDATA[c]]></a>"), OutputKeys.INDENT, "yes");
Copy(Text("<a><b/></a>"), "{http://xml.apache.org/xslt}indent-amount", "2");
Copy(Text("<!--c--><a><b/></a>"), OutputKeys.INDENT, "yes", "http://www.oracle.com/xml/is-standalone", "yes");
TransformerFactory factory = TransformerFactory.NewInstance();
factory.SetAttribute("indent-number", 3);
Transformer transformer = factory.NewTransformer();
transformer.SetOutputProperty(OutputKeys.INDENT, "yes");
Run(transformer, Text("<a><b><c/></b></a>"));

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
