namespace W3cDom.XPath;

internal sealed class FunctionResolver(Func<string, string?> lookUp) : IXPathNSResolver
{
    private readonly Func<string, string?> lookUp = lookUp ?? throw new ArgumentNullException(nameof(lookUp));

    public string? LookupNamespaceURI(string prefix) => lookUp(prefix);
}
