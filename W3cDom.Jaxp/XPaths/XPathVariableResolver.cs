namespace W3cDom.Jaxp;

/// <summary>Gives an expression's variables their values.</summary>
public interface XPathVariableResolver
{
    /// <summary>A string, a number, a bool, a node or an <see cref="INodeList"/>; null if there is no such variable.</summary>
    object? ResolveVariable(QName variableName);
}
