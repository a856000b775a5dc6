using System.Xml.XPath;
using W3cDom.Syntax;
using W3cDom.Tree;

namespace W3cDom.Interop;

/// <summary>
/// An XPath 1.0 expression that is compiled once, and can then be run on any node, with variables, by any number of threads.
/// A variable <c>$v</c> is looked up as <c>v</c>, and <c>$p:v</c> as <c>{URI}v</c>. Its value is a string, a number, a bool, a node,
/// or a sequence of nodes.
/// </summary>
public sealed class XPathQuery
{
    private readonly BoundExpression expression;
    private readonly IReadOnlyDictionary<string, string>? namespaces;

    private XPathQuery(BoundExpression expression, IReadOnlyDictionary<string, string>? namespaces) =>
        (this.expression, this.namespaces) = (expression, namespaces);

    /// <summary>
    /// Compiles an expression. A prefix means what <paramref name="namespaces"/> says, or else what it means where it is run.
    /// </summary>
    /// <exception cref="XPathException">The expression is not XPath 1.0.</exception>
    public static XPathQuery Compile(string xpath, IReadOnlyDictionary<string, string>? namespaces = null) =>
        new(BoundExpression.Of(xpath), QueryContext.RequireNoDefault(namespaces));

    /// <summary>The nodes that it selects, in document order. The list is not live. Of adjacent texts it has the first.</summary>
    /// <exception cref="XPathException">It has an unknown prefix or variable, or gives a value instead of nodes.</exception>
    public INodeList SelectNodes(INode node, IReadOnlyDictionary<string, object>? variables = null) =>
        XPathValues.ToList(RequireNodes(Run(node, variables), expression));

    /// <summary>The first node that it selects; null if there is none.</summary>
    /// <exception cref="XPathException">It has an unknown prefix or variable, or gives a value instead of nodes.</exception>
    public INode? SelectSingleNode(INode node, IReadOnlyDictionary<string, object>? variables = null) =>
        XPathValues.First(RequireNodes(Run(node, variables), expression));

    /// <summary>The result: a <see cref="double"/>, a <see cref="string"/>, a <see cref="bool"/> or an <see cref="INodeList"/>.</summary>
    /// <exception cref="XPathException">It has an unknown prefix or variable.</exception>
    public object Evaluate(INode node, IReadOnlyDictionary<string, object>? variables = null)
    {
        object result = Run(node, variables);
        return result is XPathNodeIterator nodes ? XPathValues.ToList(nodes) : result;
    }

    /// <summary>The result, converted as by XPath's <c>string()</c>.</summary>
    /// <exception cref="XPathException">It has an unknown prefix or variable.</exception>
    public string EvaluateString(INode node, IReadOnlyDictionary<string, object>? variables = null) =>
        XPathValues.ToText(Run(node, variables));

    /// <summary>The result, converted as by XPath's <c>number()</c>.</summary>
    /// <exception cref="XPathException">It has an unknown prefix or variable.</exception>
    public double EvaluateNumber(INode node, IReadOnlyDictionary<string, object>? variables = null) =>
        XPathValues.ToNumber(Run(node, variables));

    /// <summary>The result, converted as by XPath's <c>boolean()</c>.</summary>
    /// <exception cref="XPathException">It has an unknown prefix or variable.</exception>
    public bool EvaluateBoolean(INode node, IReadOnlyDictionary<string, object>? variables = null) =>
        XPathValues.ToBoolean(Run(node, variables));

    /// <summary>The expression as it was given.</summary>
    public override string ToString() => expression.Text;

    private static XPathNodeIterator RequireNodes(object result, BoundExpression expression) => result as XPathNodeIterator
        ?? throw new XPathException($"{Display.Quote(expression.Text)} gives a {XPathValues.KindOf(result)}, not nodes. Use Evaluate.");

    private object Run(INode node, IReadOnlyDictionary<string, object>? variables) =>
        expression.Evaluate(NodeNavigator.On(Own.Node(node), atomizes: false), namespaces, variables);
}
