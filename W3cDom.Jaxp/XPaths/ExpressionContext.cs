using System.Xml.XPath;
using System.Xml.Xsl;

namespace W3cDom.Jaxp;

/// <summary>Gives .NET's engine an expression's prefixes, variables and functions from the program's resolvers.</summary>
internal sealed class ExpressionContext(NamespaceContext? namespaces, XPathVariableResolver? variables, XPathFunctionResolver? functions)
    : XsltContext
{
    public override bool Whitespace => false;

    /// <summary>Where the evaluation started, which is what <c>current()</c> gives.</summary>
    public INode? Start { get; set; }

    /// <summary>Whether the program's functions are forbidden.</summary>
    public bool IsSecure { get; init; }

    // Without a namespace context the JDK takes a prefix for its own namespace, so that it matches nothing.
    public override string LookupNamespace(string prefix) =>
        prefix.Length == 0 || namespaces is null ? prefix
        : namespaces.GetNamespaceURI(prefix) is { Length: > 0 } uri ? uri
        : throw new XPathExpressionException($"The NamespaceContext has no namespace for the prefix '{prefix}'.");

    public override IXsltContextVariable ResolveVariable(string prefix, string name)
    {
        var qualified = new QName(LookupNamespace(prefix), name);
        return new Variable(() => variables?.ResolveVariable(qualified)
            ?? throw new XPathExpressionException($"The variable ${qualified} has no value. Give it one with an XPathVariableResolver."));
    }

    public override IXsltContextFunction ResolveFunction(string prefix, string name, XPathResultType[] ArgTypes)
    {
        var qualified = new QName(LookupNamespace(prefix), name);
        return (prefix, name, ArgTypes.Length) switch
        {
            ("", StringArguments.Converter, 1) => new Function(ArgTypes, XPathResultType.String, values => XPathValues.ToText(values[0])),
            ("", "current", 0) => new Function(ArgTypes, XPathResultType.NodeSet, _ => Start),
            ("", _, _) => throw new XPathExpressionException($"XPath 1.0 has no function {name}(). One of your own needs a prefix."),
            _ => new Function(ArgTypes, XPathResultType.Any, values => Call(qualified, values)),
        };
    }

    public override bool PreserveWhitespace(XPathNavigator node) => true;

    public override int CompareDocument(string baseUri, string nextbaseUri) => string.CompareOrdinal(baseUri, nextbaseUri);

    private static object ToProgram(object value) => value is XPathNodeIterator nodes ? XPathValues.NodesOf(nodes).ToNodeList() : value;

    private object? Call(QName name, object[] values)
    {
        if (IsSecure)
        {
            throw new XPathFunctionException($"The function {name} cannot be called while FEATURE_SECURE_PROCESSING is set.");
        }

        XPathFunction function = functions?.ResolveFunction(name, values.Length)
            ?? throw new XPathExpressionException($"No XPathFunctionResolver knows the function {name} with {values.Length} arguments.");
        return function.Evaluate([.. values.Select(ToProgram)]);
    }

    private sealed class Variable(Func<object> value) : IXsltContextVariable
    {
        public bool IsLocal => false;

        public bool IsParam => false;

        public XPathResultType VariableType => XPathResultType.Any;

        public object Evaluate(XsltContext xsltContext) => XPathValues.ToEngine(value(), JavaNavigator.On);
    }

    private sealed class Function(XPathResultType[] takes, XPathResultType gives, Func<object[], object?> body) : IXsltContextFunction
    {
        public int Minargs => takes.Length;

        public int Maxargs => takes.Length;

        public XPathResultType ReturnType => gives;

        public XPathResultType[] ArgTypes => takes;

        public object Invoke(XsltContext xsltContext, object[] args, XPathNavigator docContext) =>
            XPathValues.ToEngine(body(args) ?? string.Empty, JavaNavigator.On);
    }
}
