using System.Runtime.CompilerServices;
using W3cDom.Interop;
using W3cDom.Syntax;
using W3cDom.Tree;
using Engine = System.Xml.XPath;

namespace W3cDom.XPath;

/// <summary>A result in the form that was asked for. Nodes are all found at once, in document order.</summary>
internal sealed class Result : IXPathResult
{
    private readonly object? value;
    private readonly List<INode> nodes = [];
    private readonly EditCounter? edits;
    private readonly long editsAtStart;
    private int next;

    public Result(object found, XPathResultType asked, DocumentImpl document)
    {
        ResultType = asked == XPathResultType.Any ? NaturalType(found) : asked;
        value = ResultType switch
        {
            XPathResultType.Number => XPathValues.ToNumber(found),
            XPathResultType.String => XPathValues.ToText(found),
            XPathResultType.Boolean => XPathValues.ToBoolean(found),
            _ => null,
        };
        if (value is null)
        {
            Collect(found);
        }

        edits = IsIterator ? document.Listener<EditCounter>() : null;
        editsAtStart = edits?.Count ?? 0;
    }

    public XPathResultType ResultType { get; }

    public double NumberValue => value as double? ?? throw Misfit();

    public string StringValue => value as string ?? throw Misfit();

    public bool BooleanValue => value as bool? ?? throw Misfit();

    public INode? SingleNodeValue => IsSingle ? NodeAt(0) : throw Misfit();

    public bool InvalidIteratorState => edits is not null && edits.Count != editsAtStart;

    public int SnapshotLength => IsSnapshot ? nodes.Count : throw Misfit();

    private bool IsIterator => ResultType is XPathResultType.UnorderedNodeIterator or XPathResultType.OrderedNodeIterator;

    private bool IsSnapshot => ResultType is XPathResultType.UnorderedNodeSnapshot or XPathResultType.OrderedNodeSnapshot;

    private bool IsSingle => ResultType is XPathResultType.AnyUnorderedNode or XPathResultType.FirstOrderedNode;

    public INode? IterateNext()
    {
        if (!IsIterator)
        {
            throw Misfit();
        }

        if (InvalidIteratorState)
        {
            throw new DOMException(
                DOMExceptionCode.InvalidState, "the document has changed since. To edit what is found, ask for a snapshot.");
        }

        return next < nodes.Count ? nodes[next++] : null;
    }

    public INode? SnapshotItem(int index) => IsSnapshot ? NodeAt(index) : throw Misfit();

    private static XPathResultType NaturalType(object found) => found switch
    {
        double => XPathResultType.Number,
        string => XPathResultType.String,
        bool => XPathResultType.Boolean,
        _ => XPathResultType.UnorderedNodeIterator,
    };

    private void Collect(object found)
    {
        if (found is not Engine.XPathNodeIterator iterator)
        {
            throw new XPathException(XPathExceptionCode.Type, $"the expression gives a {XPathValues.KindOf(found)}, not nodes.");
        }

        while (!(IsSingle && nodes.Count == 1) && iterator.MoveNext())
        {
            var at = (NodeNavigator)iterator.Current!;
            bool isNamespace = at.NodeType == Engine.XPathNodeType.Namespace;
            nodes.Add(isNamespace ? new NamespaceNode((IElement)at.Node, NodeName.NoneIfEmpty(at.LocalName), at.Value) : at.Node);
        }
    }

    private INode? NodeAt(int index) => index >= 0 && index < nodes.Count ? nodes[index] : null;

    private XPathException Misfit([CallerMemberName] string member = "") =>
        new(XPathExceptionCode.Type, $"a result of the type {ResultType} has no {member}. Ask Evaluate for the type that you need.");
}
