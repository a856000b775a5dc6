IDocument document = Parse("<r xmlns='d'/>", true);
IElement root = document.DocumentElement!;
root.AppendChild(document.CreateElement("b"));
root.AppendChild(document.CreateElementNS("d", "c"));
root.AppendChild(document.CreateElement("p:e"));
XPath xpath = XPathFactory.NewInstance().NewXPath();
foreach (string expression in new string[] { "count(//b)", "count(//c)", "count(/*/e)", "count(/r)", "count(/*/namespace::*)" })
{
    Console.WriteLine(expression + " = " + xpath.Evaluate(expression, document));
}

static IDocument Parse(string xml, bool namespaceAware)
{
    return DOMParser.Parse(xml, new ParseOptions { NamespaceAware = namespaceAware });
}
