namespace W3cDom.XPath;

/// <summary>Compiles and runs XPath 1.0. <c>GetFeature("XPath", "3.0")</c> gives one, and a document has the same members.</summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-3-XPath/xpath.html#XPathEvaluator"/>
public interface IXPathEvaluator
{
    /// <summary>Compiles an expression, and settles its prefixes.</summary>
    /// <exception cref="XPathException">INVALID_EXPRESSION_ERR.</exception>
    /// <exception cref="DOMException">NAMESPACE_ERR: the resolver does not know a prefix, or there is none.</exception>
    IXPathExpression CreateExpression(string expression, IXPathNSResolver? resolver);

    /// <summary>A resolver that knows <c>xml</c>, and the prefixes that are in scope at a node whenever it is asked.</summary>
    IXPathNSResolver CreateNSResolver(INode nodeResolver);

    /// <summary>Compiles an expression and runs it once.</summary>
    /// <inheritdoc cref="IXPathExpression.Evaluate" path="/exception"/>
    IXPathResult Evaluate(string expression, INode contextNode, IXPathNSResolver? resolver, XPathResultType type, IXPathResult? result);
}
