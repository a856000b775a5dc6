using System.Globalization;
using System.Xml;
using System.Xml.XPath;
using System.Xml.Xsl;
using W3cDom.Tree;

namespace W3cDom.Interop;

/// <summary>A caller's value as one of XPath's four types.</summary>
internal sealed class Variable(string name, object given, NodeNavigator start) : IXsltContextVariable
{
    private readonly object value = given switch
    {
        string or bool or double => given,
        INode node => NodeSet([node], start),
        IEnumerable<INode> nodes => NodeSet(nodes, start),
        sbyte or byte or short or ushort or int or uint or long or ulong or float or decimal =>
            Convert.ToDouble(given, CultureInfo.InvariantCulture),
        _ => throw new XPathException($"The variable ${name} is a {given.GetType().Name}. Give a string, a number, a bool or nodes."),
    };

    public bool IsLocal => false;

    public bool IsParam => false;

    public XPathResultType VariableType => value switch
    {
        string => XPathResultType.String,
        bool => XPathResultType.Boolean,
        double => XPathResultType.Number,
        _ => XPathResultType.NodeSet,
    };

    public object Evaluate(XsltContext xsltContext) => (value as XPathNodeIterator)?.Clone() ?? value;

    // The engine takes it for granted that a node-set has each node once, in document order. Trees keep the order in which they were given.
    private static Nodes NodeSet(IEnumerable<INode> nodes, NodeNavigator start)
    {
        var order = Comparer<NodeNavigator>.Create((x, y) => x.ComparePosition(y) switch
        {
            XmlNodeOrder.Before => -1,
            XmlNodeOrder.After => 1,
            _ => 0,
        });
        IEnumerable<NodeNavigator> distinct = nodes.Select(node => start.At(Own.Node(node))).DistinctBy(node => node.UnderlyingObject);
        return new Nodes([.. distinct.GroupBy(RootOf).SelectMany(tree => tree.Order(order))]);
    }

    private static object RootOf(NodeNavigator node)
    {
        XPathNavigator top = node.Clone();
        top.MoveToRoot();
        return top.UnderlyingObject!;
    }

    private sealed class Nodes(NodeNavigator[] items) : XPathNodeIterator
    {
        private int position;
        private XPathNavigator? current;

        public override XPathNavigator? Current => current;

        public override int CurrentPosition => position;

        public override int Count => items.Length;

        public override XPathNodeIterator Clone() => new Nodes(items) { position = position, current = current?.Clone() };

        public override bool MoveNext()
        {
            if (position == items.Length)
            {
                return false;
            }

            current = items[position++].Clone();
            return true;
        }
    }
}
