IDocument document = Parse("<s:a xmlns:s='u' xmlns='d'><s:b z='1' s:k='2'>v</s:b><c/></s:a>", false);
XPath xpath = XPathFactory.NewInstance().NewXPath();
foreach (string expression in new string[] {
    "/a/b", "count(/*/@*)", "name(/*)", "local-name(/*)", "namespace-uri(/*)", "count(/s:a)", "count(//c)", "//@k",
    "name(//b/@*[1])", "name(//b/@*[last()])", "count(/*/namespace::*)", "//*[name() = 's:b']" })
{
    Console.WriteLine(expression + " = " + xpath.Evaluate(expression, document));
}

static IDocument Parse(string xml, bool namespaceAware)
{
    return DOMParser.Parse(xml, new ParseOptions { NamespaceAware = namespaceAware });
}
