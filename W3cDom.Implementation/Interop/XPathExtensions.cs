using System.Xml.XPath;
using W3cDom.Tree;

namespace W3cDom.Interop;

/// <summary>
/// XPath 1.0 on the tree, by .NET's engine. A prefix in an expression means what <c>namespaces</c> says, or else what it means
/// at the node; for a document, at its element. A name without a prefix is in no namespace. An expression is compiled once, however
/// often it is passed. For variables, use <see cref="XPathQuery"/>.
/// </summary>
public static class XPathExtensions
{
    extension(INode node)
    {
        /// <summary>A read-only navigator on this node. It copies nothing. It and its clones are for one thread at a time.</summary>
        /// <exception cref="DOMException">
        /// NOT_SUPPORTED_ERR: XPath has no such node, as for a doctype, an entity reference or empty text.
        /// </exception>
        public XPathNavigator CreateNavigator() => NodeNavigator.On(Own.Node(node), atomizes: true);

        /// <summary>
        /// The nodes that an expression selects, in document order. The list is not live. Of adjacent texts it has the first.
        /// </summary>
        /// <exception cref="XPathException">
        /// The expression is not XPath 1.0, has an unknown prefix, or gives a value instead of nodes.
        /// </exception>
        public INodeList SelectNodes(string xpath, IReadOnlyDictionary<string, string>? namespaces = null) =>
            XPathQuery.Compile(xpath, namespaces).SelectNodes(node);

        /// <summary>The first node that an expression selects; null if there is none.</summary>
        /// <exception cref="XPathException">
        /// The expression is not XPath 1.0, has an unknown prefix, or gives a value instead of nodes.
        /// </exception>
        public INode? SelectSingleNode(string xpath, IReadOnlyDictionary<string, string>? namespaces = null) =>
            XPathQuery.Compile(xpath, namespaces).SelectSingleNode(node);

        /// <summary>
        /// The result of an expression: a <see cref="double"/>, a <see cref="string"/>, a <see cref="bool"/> or an
        /// <see cref="INodeList"/>.
        /// </summary>
        /// <exception cref="XPathException">The expression is not XPath 1.0, or has an unknown prefix.</exception>
        public object Evaluate(string xpath, IReadOnlyDictionary<string, string>? namespaces = null) =>
            XPathQuery.Compile(xpath, namespaces).Evaluate(node);

        /// <summary>The result of an expression, converted as by XPath's <c>string()</c>.</summary>
        /// <exception cref="XPathException">The expression is not XPath 1.0, or has an unknown prefix.</exception>
        public string EvaluateString(string xpath, IReadOnlyDictionary<string, string>? namespaces = null) =>
            XPathQuery.Compile(xpath, namespaces).EvaluateString(node);

        /// <summary>The result of an expression, converted as by XPath's <c>number()</c>.</summary>
        /// <exception cref="XPathException">The expression is not XPath 1.0, or has an unknown prefix.</exception>
        public double EvaluateNumber(string xpath, IReadOnlyDictionary<string, string>? namespaces = null) =>
            XPathQuery.Compile(xpath, namespaces).EvaluateNumber(node);

        /// <summary>The result of an expression, converted as by XPath's <c>boolean()</c>.</summary>
        /// <exception cref="XPathException">The expression is not XPath 1.0, or has an unknown prefix.</exception>
        public bool EvaluateBoolean(string xpath, IReadOnlyDictionary<string, string>? namespaces = null) =>
            XPathQuery.Compile(xpath, namespaces).EvaluateBoolean(node);
    }
}
