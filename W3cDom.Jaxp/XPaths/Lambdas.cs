namespace W3cDom.Jaxp;

/// <summary>In Java a lambda can stand for an interface of one method. These let it do so for XPath's resolvers.</summary>
internal static class Lambdas
{
    public sealed class Variables(Func<QName, object?> resolver) : XPathVariableResolver
    {
        private readonly Func<QName, object?> resolver = resolver ?? throw new ArgumentNullException(nameof(resolver));

        public object? ResolveVariable(QName variableName) => resolver(variableName);
    }

    public sealed class Functions(Func<QName, int, Func<IList<object>, object?>?> resolver) : XPathFunctionResolver
    {
        private readonly Func<QName, int, Func<IList<object>, object?>?> resolver =
            resolver ?? throw new ArgumentNullException(nameof(resolver));

        public XPathFunction? ResolveFunction(QName functionName, int arity) =>
            resolver(functionName, arity) is { } body ? new Function(body) : null;
    }

    private sealed class Function(Func<IList<object>, object?> body) : XPathFunction
    {
        public object? Evaluate(IList<object> args) => body(args);
    }
}
