namespace W3cDom.XPath;

/// <summary>A compiled expression, which threads may share.</summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-3-XPath/xpath.html#XPathExpression"/>
public interface IXPathExpression
{
    /// <summary>Runs the expression from a node.</summary>
    /// <remarks>The IDL allows <paramref name="result"/> to be used again, but each call gives a new one.</remarks>
    /// <exception cref="XPathException">TYPE_ERR: nodes were asked for, and the expression gives a value.</exception>
    /// <exception cref="DOMException">
    /// WRONG_DOCUMENT_ERR: the node is not of the evaluator's document. NOT_SUPPORTED_ERR: XPath has no such kind of node.
    /// </exception>
    IXPathResult Evaluate(INode contextNode, XPathResultType type, IXPathResult? result);
}
