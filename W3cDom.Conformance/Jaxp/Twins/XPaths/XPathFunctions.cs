IDocument document = Parse("<a><b>1</b><b>2</b></a>", true);
XPathFactory factory = XPathFactory.NewInstance(XPathFactory.DEFAULT_OBJECT_MODEL_URI);
factory.SetXPathFunctionResolver(new Functions());
XPath xpath = factory.NewXPath();
Console.WriteLine(xpath.Evaluate("f:last(//b)", document) + xpath.Evaluate("name(f:last(//b)/..)", document));
factory.SetFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
try
{
    factory.NewXPath().Evaluate("f:last(//b)", document);
}
catch (XPathFunctionException)
{
    Console.WriteLine("forbidden");
}

try
{
    xpath.Evaluate("f:other()", document);
}
catch (XPathExpressionException)
{
    Console.WriteLine("unknown");
}

static IDocument Parse(string xml, bool namespaceAware)
{
    return DOMParser.Parse(xml, new ParseOptions { NamespaceAware = namespaceAware });
}

class Functions : XPathFunctionResolver, XPathFunction
{
    public XPathFunction? ResolveFunction(QName name, int arity)
    {
        return name.LocalPart == "last" && arity == 1 ? this : null;
    }

    public object? Evaluate(IList<object> args)
    {
        INodeList nodes = (INodeList)args[0];
        return nodes.Item(nodes.Length - 1);
    }
}
