using System.Xml.XPath;
using W3cDom.Syntax;
using W3cDom.Tree;

namespace W3cDom.Interop;

/// <summary>
/// XPath 1.0 on the tree, by .NET's engine. A prefix in an expression means what <c>namespaces</c> says, or else what it means
/// at the node; for a document, at its element. A name without a prefix is in no namespace.
/// </summary>
public static class XPathExtensions
{
    extension(INode node)
    {
        /// <summary>A read-only navigator on this node. It copies nothing. It and its clones are for one thread at a time.</summary>
        /// <exception cref="DOMException">NOT_SUPPORTED_ERR: XPath has no such node, as for a doctype, an entity reference or empty text.</exception>
        public XPathNavigator CreateNavigator() => NodeNavigator.On(Own.Node(node));

        /// <summary>The nodes that an expression selects, in document order. The list is not live. Of adjacent texts it has the first.</summary>
        /// <exception cref="XPathException">The expression is not XPath 1.0, has an unknown prefix, or gives a value instead of nodes.</exception>
        public INodeList SelectNodes(string xpath, IReadOnlyDictionary<string, string>? namespaces = null) => new SelectedNodes([.. Select(node, xpath, namespaces)]);

        /// <summary>The first node that an expression selects; null if there is none.</summary>
        /// <exception cref="XPathException">The expression is not XPath 1.0, has an unknown prefix, or gives a value instead of nodes.</exception>
        public INode? SelectSingleNode(string xpath, IReadOnlyDictionary<string, string>? namespaces = null) => Select(node, xpath, namespaces).FirstOrDefault();

        /// <summary>The result of an expression: a <see cref="double"/>, a <see cref="string"/>, a <see cref="bool"/> or an <see cref="INodeList"/>.</summary>
        /// <exception cref="XPathException">The expression is not XPath 1.0, or has an unknown prefix.</exception>
        public object Evaluate(string xpath, IReadOnlyDictionary<string, string>? namespaces = null)
        {
            object result = Run(node, Compile(xpath), namespaces);
            return result is XPathNodeIterator nodes ? new SelectedNodes([.. NodesOf(nodes)]) : result;
        }

        /// <summary>The result of an expression, converted as by XPath's <c>string()</c>.</summary>
        /// <exception cref="XPathException">The expression is not XPath 1.0, or has an unknown prefix.</exception>
        public string EvaluateString(string xpath, IReadOnlyDictionary<string, string>? namespaces = null) => (string)Run(node, Converted("string", xpath), namespaces);

        /// <summary>The result of an expression, converted as by XPath's <c>number()</c>.</summary>
        /// <exception cref="XPathException">The expression is not XPath 1.0, or has an unknown prefix.</exception>
        public double EvaluateNumber(string xpath, IReadOnlyDictionary<string, string>? namespaces = null) => (double)Run(node, Converted("number", xpath), namespaces);

        /// <summary>The result of an expression, converted as by XPath's <c>boolean()</c>.</summary>
        /// <exception cref="XPathException">The expression is not XPath 1.0, or has an unknown prefix.</exception>
        public bool EvaluateBoolean(string xpath, IReadOnlyDictionary<string, string>? namespaces = null) => (bool)Run(node, Converted("boolean", xpath), namespaces);
    }

    private static XPathExpression Compile(string xpath)
    {
        ArgumentNullException.ThrowIfNull(xpath);
        try
        {
            return XPathExpression.Compile(xpath);
        }
        catch (XPathException fault)
        {
            throw new XPathException($"{Display.Quote(xpath)} is not an XPath 1.0 expression: {Display.Text(fault.Message, maxLength: 200)}", fault);
        }
    }

    // It is compiled alone first, so that an error is about the caller's own text.
    private static XPathExpression Converted(string function, string xpath) => Compile($"{function}({Compile(xpath).Expression})");

    private static object Run(INode node, XPathExpression expression, IReadOnlyDictionary<string, string>? namespaces)
    {
        if (namespaces?.ContainsKey(string.Empty) == true)
        {
            throw new ArgumentException("XPath 1.0 has no default namespace. Give the namespace a prefix, and use that in the expression.", nameof(namespaces));
        }

        XPathNavigator navigator = node.CreateNavigator();
        expression.SetContext(new QueryContext(navigator, namespaces));
        return navigator.Evaluate(expression);
    }

    private static IEnumerable<INode> Select(INode node, string xpath, IReadOnlyDictionary<string, string>? namespaces)
    {
        object result = Run(node, Compile(xpath), namespaces);
        return result is XPathNodeIterator nodes
            ? NodesOf(nodes)
            : throw new XPathException($"{Display.Quote(xpath)} gives a {result switch { double => "number", bool => "boolean", _ => "string" }}, not nodes. Use Evaluate.");
    }

    private static IEnumerable<INode> NodesOf(XPathNodeIterator nodes)
    {
        while (nodes.MoveNext())
        {
            yield return (INode)nodes.Current!.UnderlyingObject!;
        }
    }
}
