using System.Xml.XPath;
using System.Xml.Xsl;
using W3cDom.Syntax;

namespace W3cDom.Interop;

/// <summary>Tells an expression what its prefixes mean: those given, and then those in scope at the context node.</summary>
internal sealed class QueryContext(XPathNavigator context, IReadOnlyDictionary<string, string>? given) : XsltContext
{
    public override bool Whitespace => false;

    public override string? LookupNamespace(string prefix) => prefix.Length == 0 ? string.Empty
        : given?.GetValueOrDefault(prefix)
        ?? InScope(prefix)
        ?? throw Unbound(prefix);

    public override IXsltContextFunction ResolveFunction(string prefix, string name, XPathResultType[] ArgTypes) =>
        throw new XPathException($"XPath 1.0 has no function {Display.Text(XmlName.Of(prefix, name, string.Empty).Text)}().");

    public override IXsltContextVariable ResolveVariable(string prefix, string name) =>
        throw new XPathException($"The variable ${Display.Text(XmlName.Of(prefix, name, string.Empty).Text)} has no value. Write the value into the expression.");

    public override bool PreserveWhitespace(XPathNavigator node) => true;

    public override int CompareDocument(string baseUri, string nextbaseUri) => string.CompareOrdinal(baseUri, nextbaseUri);

    // An XPathException has no code, so the inner exception gives programs one.
    private static XPathException Unbound(string prefix)
    {
        string cause = $"The prefix {Display.Quote(prefix)} is not declared where the expression starts, and no namespace is given for it.";
        return new XPathException(cause, new DOMException(DOMExceptionCode.Namespace, cause));
    }

    // Nothing is in scope at a document, but whoever starts there means the prefixes of its element.
    private string? InScope(string prefix)
    {
        XPathNavigator holder = context.Clone();
        if (holder.NodeType == XPathNodeType.Root)
        {
            holder.MoveToChild(XPathNodeType.Element);
        }

        return holder.LookupNamespace(prefix);
    }
}
