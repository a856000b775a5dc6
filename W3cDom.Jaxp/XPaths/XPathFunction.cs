namespace W3cDom.Jaxp;

/// <summary>A function of the program's own.</summary>
public interface XPathFunction
{
    /// <summary>The result for these arguments, each of which is a string, a double, a bool or an <see cref="INodeList"/>.</summary>
    /// <exception cref="XPathFunctionException">It cannot be computed.</exception>
    object? Evaluate(IList<object> args);
}
