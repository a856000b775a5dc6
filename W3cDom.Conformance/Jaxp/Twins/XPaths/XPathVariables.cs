IDocument document = Parse("<a><b id='x'>1</b><b id='y'>2</b></a>", true);
var values = new Dictionary<string, object>();
XPath xpath = XPathFactory.NewInstance().NewXPath();
xpath.SetXPathVariableResolver(name => values.GetValueOrDefault(name.LocalPart));
XPathExpression compiled = xpath.Compile("//b[@id = $id]");
values["id"] = "x";
Console.WriteLine(compiled.Evaluate(document));
values["id"] = "y";
Console.WriteLine(compiled.Evaluate(document));
values["n"] = 2;
values["on"] = true;
values["all"] = xpath.Evaluate("//b", document, XPathConstants.NODESET)!;
values["root"] = document.DocumentElement!;
foreach (string expression in new string[] { "//b[$n]", "$n + 1", "not($on)", "sum($all)", "$all[2]/@id", "$root/b", "$missing" })
{
    try
    {
        Console.WriteLine(xpath.Evaluate(expression, document));
    }
    catch (XPathExpressionException)
    {
        Console.WriteLine("no value");
    }
}

static IDocument Parse(string xml, bool namespaceAware)
{
    return DOMParser.Parse(xml, new ParseOptions { NamespaceAware = namespaceAware });
}
