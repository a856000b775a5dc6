using System.Xml.Xsl;
using W3cDom.Syntax;
using Engine = System.Xml.XPath;

namespace W3cDom.XPath;

/// <summary>Gives the engine the prefixes of a resolver. The module has no variables, and no functions beyond XPath's own.</summary>
internal sealed class PrefixContext(IXPathNSResolver? resolver) : XsltContext
{
    public override bool Whitespace => false;

    public override string LookupNamespace(string prefix) => prefix.Length == 0
        ? string.Empty
        : NodeName.NoneIfEmpty(resolver?.LookupNamespaceURI(prefix)) ?? throw new DOMException(
            DOMExceptionCode.Namespace,
            $"the prefix {Display.Quote(prefix)} has no namespace. Pass a resolver that knows it, such as CreateNSResolver gives.");

    public override IXsltContextFunction ResolveFunction(string prefix, string name, Engine.XPathResultType[] ArgTypes) =>
        throw new XPathException(XPathExceptionCode.InvalidExpression, $"XPath 1.0 has no function {Display.Quote(name)}.");

    public override IXsltContextVariable ResolveVariable(string prefix, string name) => throw new XPathException(
        XPathExceptionCode.InvalidExpression, $"the variable {Display.Quote(name)} has no value. For variables, use XPathQuery.");

    public override bool PreserveWhitespace(Engine.XPathNavigator node) => true;

    public override int CompareDocument(string baseUri, string nextbaseUri) => string.CompareOrdinal(baseUri, nextbaseUri);
}
