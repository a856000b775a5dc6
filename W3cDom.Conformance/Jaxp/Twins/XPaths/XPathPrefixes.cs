IDocument document = Parse("<a xmlns='u' xmlns:q='v'><q:b q:c='1'>t</q:b></a>", true);
XPath xpath = XPathFactory.NewInstance().NewXPath();
Console.WriteLine(xpath.Evaluate("count(//q:b)", document));
xpath.SetNamespaceContext(new Prefixes());
XPathExpression compiled = xpath.Compile("/d:a/p:b/@p:c");
Console.WriteLine(xpath.NamespaceContext!.GetPrefix("u") + " " + xpath.Evaluate("count(/a)", document));
try
{
    xpath.Compile("//q:b");
}
catch (XPathExpressionException)
{
    Console.WriteLine("unknown prefix");
}

xpath.Reset();
Console.WriteLine(compiled.Evaluate(document));

static IDocument Parse(string xml, bool namespaceAware)
{
    return DOMParser.Parse(xml, new ParseOptions { NamespaceAware = namespaceAware });
}

class Prefixes : NamespaceContext
{
    public string? GetNamespaceURI(string prefix)
    {
        return prefix == "d" ? "u" : prefix == "p" ? "v" : XMLConstants.NULL_NS_URI;
    }

    public string? GetPrefix(string uri)
    {
        return uri == "u" ? "d" : null;
    }
}
