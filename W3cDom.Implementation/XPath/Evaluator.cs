using W3cDom.Interop;
using W3cDom.Syntax;
using W3cDom.Tree;

namespace W3cDom.XPath;

/// <param name="document">The one document that it serves; null for any.</param>
internal sealed class Evaluator(DocumentImpl? document) : IXPathEvaluator
{
    /// <summary>The evaluator of a node's document, or for an implementation one that serves any.</summary>
    public static Evaluator For(object owner)
    {
        ArgumentNullException.ThrowIfNull(owner);
        return new Evaluator(owner is INode node ? Own.Node(node).Document : null);
    }

    public IXPathExpression CreateExpression(string expression, IXPathNSResolver? resolver) => new Expression(this, expression, resolver);

    public IXPathNSResolver CreateNSResolver(INode nodeResolver)
    {
        NodeImpl node = Own.Node((nodeResolver as IXPathNamespace)?.OwnerElement ?? nodeResolver);
        return new FunctionResolver(prefix => prefix == "xml" ? XmlNamespaces.Xml : LookUp(node, prefix));
    }

    public IXPathResult Evaluate(
        string expression, INode contextNode, IXPathNSResolver? resolver, XPathResultType type, IXPathResult? result)
    {
        // A wrong context node is reported before any fault of the expression.
        NodeNavigator start = NavigatorAt(contextNode);
        return new Expression(this, expression, resolver).Run(start, type);
    }

    public NodeNavigator NavigatorAt(INode contextNode)
    {
        ArgumentNullException.ThrowIfNull(contextNode);
        var binding = contextNode as NamespaceNode;
        if ((binding?.OwnerElement ?? contextNode) is not NodeImpl node || (document is not null && node.Document != document))
        {
            const string Cause = "the context node belongs to another document than the evaluator. Use that document's own.";
            throw new DOMException(DOMExceptionCode.WrongDocument, Cause);
        }

        if (node.NodeType is NodeType.EntityReference or NodeType.Entity or NodeType.DocumentFragment)
        {
            throw node.Error(DOMExceptionCode.NotSupported, $"{node.Describe()} cannot be a context node. Start from one of its children.");
        }

        var navigator = NodeNavigator.On(node, atomizes: false);
        return binding is null || navigator.MoveToNamespace(binding.Prefix ?? string.Empty)
            ? navigator
            : throw node.Error(DOMExceptionCode.NotSupported, "the namespace node is no longer in scope at its element.");
    }

    // The scope is the one that XPath sees, which also holds for a tree that was read without namespaces.
    private static string? LookUp(NodeImpl node, string prefix)
    {
        INode? holder = node is IDocument whole ? whole.DocumentElement : (node as IAttr)?.OwnerElement ?? (INode)node;
        while (holder is not (null or IElement))
        {
            holder = holder.ParentNode;
        }

        string? uri = holder is null ? null : NodeNavigator.On(Own.Node(holder), atomizes: false).LookupNamespace(prefix ?? string.Empty);
        return NodeName.NoneIfEmpty(uri);
    }
}
