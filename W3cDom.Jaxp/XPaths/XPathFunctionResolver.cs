namespace W3cDom.Jaxp;

/// <summary>Gives an expression the functions whose names have a prefix.</summary>
public interface XPathFunctionResolver
{
    /// <summary>The function of this name that takes so many arguments; null if there is none.</summary>
    XPathFunction? ResolveFunction(QName functionName, int arity);
}
