string xml = "<html><head><title>t</title><script>a &lt; b</script></head><body><p>x<br/>é€&#160;&lt;<b>y</b></p>"
    + "<div><p/><input checked='checked' value='a&lt;&amp;&quot;é&amp;{'/><a href='a b/é?x&amp;y'>l</a></div><hr/>"
    + "<ul><li>1</li><li><span>2</span></li></ul><?p d?><!--c--><table><tr><td>1</td><td>2</td></tr></table></body></html>";
Copy(new DOMSource(Parse(xml, true)));
Copy(Text(xml), OutputKeys.METHOD, "html");
Copy(Text(xml), OutputKeys.METHOD, "xml");
Copy(Text("<html/>"), OutputKeys.METHOD, "html", OutputKeys.DOCTYPE_SYSTEM, "about:legacy-compat");
Copy(Text("<html xmlns='http://www.w3.org/1999/xhtml'><br/></html>"));
Copy(Text("<p><s:g xmlns:s='u'/><br/></p>"), OutputKeys.METHOD, "html");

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
