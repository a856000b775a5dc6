XPath xpath = XPathFactory.NewInstance().NewXPath();
Console.WriteLine(xpath.Evaluate("/a/@b", new InputSource(new StringReader("<a b='1'/>"))));
Console.WriteLine(xpath.Evaluate("1 + 1", (object?)null));
foreach (string expression in new string[] { "/a[", "", "nothing()", "/a", "1 + 1" })
{
    try
    {
        xpath.Evaluate(expression, (object?)null, XPathConstants.NODESET);
    }
    catch (XPathExpressionException)
    {
        Console.WriteLine("refused " + expression);
    }
}

try
{
    xpath.Evaluate("/a", new InputSource("missing.xml"));
}
catch (XPathExpressionException)
{
    Console.WriteLine("unreadable");
}

try
{
    xpath.Evaluate("1", (object?)null, new QName("other"));
}
catch (ArgumentException)
{
    Console.WriteLine("no such type");
}

try
{
    XPathFactory.NewInstance().SetFeature("other", true);
}
catch (XPathFactoryConfigurationException)
{
    Console.WriteLine("no such feature");
}
