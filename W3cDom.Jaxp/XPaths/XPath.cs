namespace W3cDom.Jaxp;

/// <summary>Compiles and evaluates XPath 1.0, as <c>javax.xml.xpath.XPath</c> does. It is for one thread at a time.</summary>
public sealed class XPath
{
    private readonly (XPathVariableResolver? Variables, XPathFunctionResolver? Functions) original;
    private readonly bool isSecure;

    internal XPath(XPathVariableResolver? variables, XPathFunctionResolver? functions, bool isSecure)
    {
        original = (variables, functions);
        this.isSecure = isSecure;
        Reset();
    }

    /// <summary>What prefixes mean. Without one, a name with a prefix matches nothing.</summary>
    public NamespaceContext? NamespaceContext { get; set; }

    /// <summary>What gives variables their values, at each evaluation.</summary>
    public XPathVariableResolver? XPathVariableResolver { get; set; }

    /// <summary>What gives the functions whose names have a prefix.</summary>
    public XPathFunctionResolver? XPathFunctionResolver { get; set; }

    /// <summary>Sets <see cref="NamespaceContext"/>.</summary>
    public void SetNamespaceContext(NamespaceContext nsContext) =>
        NamespaceContext = nsContext ?? throw new ArgumentNullException(nameof(nsContext));

    /// <summary>Sets <see cref="XPathVariableResolver"/>.</summary>
    public void SetXPathVariableResolver(XPathVariableResolver resolver) =>
        XPathVariableResolver = resolver ?? throw new ArgumentNullException(nameof(resolver));

    /// <summary>Sets <see cref="XPathVariableResolver"/> to a lambda.</summary>
    public void SetXPathVariableResolver(Func<QName, object?> resolver) => XPathVariableResolver = new Lambdas.Variables(resolver);

    /// <summary>Sets <see cref="XPathFunctionResolver"/>.</summary>
    public void SetXPathFunctionResolver(XPathFunctionResolver resolver) =>
        XPathFunctionResolver = resolver ?? throw new ArgumentNullException(nameof(resolver));

    /// <summary>Sets <see cref="XPathFunctionResolver"/> to a lambda that takes a name and an arity, and gives a lambda.</summary>
    public void SetXPathFunctionResolver(Func<QName, int, Func<IList<object>, object?>?> resolver) =>
        XPathFunctionResolver = new Lambdas.Functions(resolver);

    /// <summary>Goes back to the state in which the factory made it.</summary>
    public void Reset()
    {
        NamespaceContext = null;
        (XPathVariableResolver, XPathFunctionResolver) = original;
    }

    /// <summary>Compiles an expression for use at many nodes.</summary>
    /// <exception cref="XPathExpressionException">It is not XPath 1.0, or the namespace context does not know a prefix.</exception>
    public XPathExpression Compile(string expression)
    {
        ArgumentNullException.ThrowIfNull(expression);
        var context = new ExpressionContext(NamespaceContext, XPathVariableResolver, XPathFunctionResolver) { IsSecure = isSecure };
        return new XPathExpression(expression, context);
    }

    /// <inheritdoc cref="XPathExpression.Evaluate(object?)"/>
    public string Evaluate(string expression, object? item) => Compile(expression).Evaluate(item);

    /// <inheritdoc cref="XPathExpression.Evaluate(object?, QName)"/>
    public object? Evaluate(string expression, object? item, QName returnType) => Compile(expression).Evaluate(item, returnType);

    /// <inheritdoc cref="XPathExpression.EvaluateExpression"/>
    public T? EvaluateExpression<T>(string expression, object? item) => Compile(expression).EvaluateExpression<T>(item);
}
