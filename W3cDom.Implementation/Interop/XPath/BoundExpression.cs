using System.Collections.Concurrent;
using System.Xml.XPath;
using System.Xml.Xsl;
using W3cDom.Syntax;

namespace W3cDom.Interop;

/// <summary>
/// A compiled expression. .NET's engine builds the meaning of prefixes and variables into its own, so this keeps the one that was bound
/// last, for as long as its prefixes mean the same. The engine runs a copy, so threads can share it.
/// </summary>
internal sealed class BoundExpression
{
    // A program has few expressions and runs them often, unless it writes values into them. Then the table is emptied when it is full.
    private const int MaxKnown = 512;
    private const int MaxKnownLength = 2000;

    private static readonly ConcurrentDictionary<string, BoundExpression> Known = new();

    private readonly XPathExpression unbound;
    private Bound? last;

    private BoundExpression(string text)
    {
        try
        {
            (Text, unbound) = (text, XPathExpression.Compile(text));
        }
        catch (XPathException fault)
        {
            string cause = Display.Text(fault.Message, maxLength: 200);
            throw new XPathException($"{Display.Quote(text)} is not an XPath 1.0 expression: {cause}", fault);
        }
    }

    public string Text { get; }

    public static BoundExpression Of(string xpath)
    {
        ArgumentNullException.ThrowIfNull(xpath);
        if (Known.TryGetValue(xpath, out BoundExpression? known))
        {
            return known;
        }

        if (Known.Count >= MaxKnown)
        {
            Known.Clear();
        }

        var compiled = new BoundExpression(xpath);
        return xpath.Length > MaxKnownLength ? compiled : Known.GetOrAdd(xpath, compiled);
    }

    /// <summary>A <see cref="double"/>, a <see cref="string"/>, a <see cref="bool"/> or an <see cref="XPathNodeIterator"/>.</summary>
    public object Evaluate(
        NodeNavigator start, IReadOnlyDictionary<string, string>? namespaces, IReadOnlyDictionary<string, object>? variables)
    {
        if (last is { } known && known.Holds(start, namespaces))
        {
            return start.Evaluate(known.Expression);
        }

        var context = new QueryContext(start, namespaces, variables);
        XPathExpression expression = BindTo(context);
        if (context.LetGo() is { } prefixes)
        {
            last = new Bound(expression, prefixes);
        }

        return start.Evaluate(expression);
    }

    /// <summary>A copy with the prefixes, variables and functions of a context built in.</summary>
    public XPathExpression BindTo(XsltContext context)
    {
        XPathExpression expression = unbound.Clone();
        expression.SetContext(context);
        return expression;
    }

    private sealed record Bound(XPathExpression Expression, KeyValuePair<string, string>[] Prefixes)
    {
        public bool Holds(NodeNavigator start, IReadOnlyDictionary<string, string>? namespaces)
        {
            foreach ((string prefix, string uri) in Prefixes)
            {
                if (QueryContext.NamespaceOf(prefix, start, namespaces) != uri)
                {
                    return false;
                }
            }

            return true;
        }
    }
}
