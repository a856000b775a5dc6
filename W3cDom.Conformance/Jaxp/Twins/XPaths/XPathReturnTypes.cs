IDocument document = Parse("<a><b z='1' y='2'>3</b><b>x<![CDATA[y]]></b><!--c--><?p d?></a>", true);
XPath xpath = XPathFactory.NewInstance().NewXPath();
foreach (string expression in new string[] {
    "//b/@z | //b | //@y", "//node()", "//b[2]/preceding::* | /a", "(//b)[2]/ancestor::*", "/x" })
{
    INodeList nodes = (INodeList)xpath.Evaluate(expression, document, XPathConstants.NODESET)!;
    for (int i = 0; i < nodes.Length; i++)
    {
        Console.WriteLine(expression + " " + nodes.Item(i)!.NodeName);
    }
}

INode attribute = (INode)xpath.Evaluate("//@z", document, XPathConstants.NODE)!;
Console.WriteLine(xpath.Evaluate("concat(name(), ., .., current())", attribute));
Console.WriteLine(xpath.Evaluate("/x", document, XPathConstants.NODE) == null ? "none" : "some");
Console.WriteLine((double)xpath.Evaluate("//b", document, XPathConstants.NUMBER)! == 3 ? "three" : "other");
Console.WriteLine((bool)xpath.Evaluate("count(//c)", document, XPathConstants.BOOLEAN)! ? "yes" : "no");
Console.WriteLine((bool)xpath.Evaluate("//b", document, XPathConstants.BOOLEAN)! ? "yes" : "no");
Console.WriteLine((string)xpath.Evaluate("//b[2]/text()", document, XPathConstants.STRING)!);

static IDocument Parse(string xml, bool namespaceAware)
{
    return DOMParser.Parse(xml, new ParseOptions { NamespaceAware = namespaceAware });
}
