using System.Xml.XPath;
using System.Xml.Xsl;
using W3cDom.Syntax;

namespace W3cDom.Interop;

/// <summary>
/// Tells an expression what its variables are, and what its prefixes mean: those given, then those in scope where it starts.
/// </summary>
internal sealed class QueryContext(
    NodeNavigator start, IReadOnlyDictionary<string, string>? given, IReadOnlyDictionary<string, object>? variables) : XsltContext
{
    private readonly Dictionary<string, string> prefixes = [];
    private (NodeNavigator Start, IReadOnlyDictionary<string, string>? Given, IReadOnlyDictionary<string, object>? Variables)? call =
        (start, given, variables);

    private bool hasVariables;

    public override bool Whitespace => false;

    public static IReadOnlyDictionary<string, string>? RequireNoDefault(IReadOnlyDictionary<string, string>? namespaces) =>
        namespaces?.ContainsKey(string.Empty) != true ? namespaces : throw new ArgumentException(
            "XPath 1.0 has no default namespace. Give the namespace a prefix, and use that in the expression.", nameof(namespaces));

    public static string? NamespaceOf(string prefix, NodeNavigator start, IReadOnlyDictionary<string, string>? given) =>
        given?.GetValueOrDefault(prefix) ?? InScope(prefix, start);

    /// <summary>
    /// Call once the expression is bound, which keeps this context. It lets go of the document, and gives the prefixes that were asked for.
    /// Null if the expression has variables, and so is good for this call alone.
    /// </summary>
    public KeyValuePair<string, string>[]? LetGo()
    {
        call = null;
        return hasVariables ? null : [.. prefixes];
    }

    public override string? LookupNamespace(string prefix) => prefix.Length == 0
        ? string.Empty
        : prefixes[prefix] = NamespaceOf(prefix, call!.Value.Start, call.Value.Given) ?? throw Unbound(prefix);

    public override IXsltContextFunction ResolveFunction(string prefix, string name, XPathResultType[] ArgTypes) =>
        throw new XPathException($"XPath 1.0 has no function {Display.Text(XmlName.Of(prefix, name, string.Empty).Text)}().");

    public override IXsltContextVariable ResolveVariable(string prefix, string name)
    {
        hasVariables = true;
        string shown = Display.Text(XmlName.Of(prefix, name, string.Empty).Text);
        string key = prefix.Length == 0 ? name : $"{{{LookupNamespace(prefix)}}}{name}";
        return call!.Value.Variables?.GetValueOrDefault(key) is { } value
            ? new Variable(shown, value, call.Value.Start)
            : throw new XPathException($"The variable ${shown} has no value.");
    }

    public override bool PreserveWhitespace(XPathNavigator node) => true;

    public override int CompareDocument(string baseUri, string nextbaseUri) => string.CompareOrdinal(baseUri, nextbaseUri);

    // An XPathException has no code, so the inner exception gives programs one.
    private static XPathException Unbound(string prefix)
    {
        string cause = $"The prefix {Display.Quote(prefix)} is not declared where the expression starts, and no namespace is given for it.";
        return new XPathException(cause, new DOMException(DOMExceptionCode.Namespace, cause));
    }

    // Nothing is in scope at a document, but whoever starts there means the prefixes of its element.
    private static string? InScope(string prefix, NodeNavigator start)
    {
        XPathNavigator holder = start;
        if (holder.NodeType == XPathNodeType.Root)
        {
            holder = holder.Clone();
            holder.MoveToChild(XPathNodeType.Element);
        }

        return holder.LookupNamespace(prefix);
    }
}
