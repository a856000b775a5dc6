using W3cDom.Cli;
using W3cDom.Ranges;
using W3cDom.Traversal;
using W3cDom.XPath;

namespace W3cDom.Playground;

/// <summary>What is said of a variable's value. Making it runs none of the learner's code, and moves no iterator.</summary>
internal sealed record Description(string Kind, string Text, (INode Node, string Role)[] Nodes)
{
    private const int MaxItems = 20;

    public static Description Of(object? value)
    {
        try
        {
            return Describe(value);
        }
        catch (DOMException fault) when (fault.Code == DOMExceptionCode.InvalidState)
        {
            return new Description("range", "detached", []);
        }
    }

    private static Description Describe(object? value) => value switch
    {
        null => Plain("null"),
        string text => Plain(SafeText.Shorten(text, 80, SafeText.Quote)),
        bool truth => Plain(truth ? "true" : "false"),
        Enum or decimal => Plain(FormattableString.Invariant($"{value}")),
        _ when value.GetType().IsPrimitive => Plain(SafeText.Escape(FormattableString.Invariant($"{value}"))),
        INode[] or IElement[] or List<INode> or List<IElement> => Items("copy", (IEnumerable<INode>)value),
        Exception fault => Plain(fault.GetType().Name),
        _ when value.GetType().Assembly != typeof(DOMParser).Assembly =>
            Plain(value is Delegate ? "a function" : value.GetType().Name.Split('`')[0]),
        IXPathNamespace binding => Plain($"a namespace node for {SafeText.Quote(binding.NodeValue!)}"),
        INode node => new("node", string.Empty, [(node, string.Empty)]),
        INodeList or INamedNodeMap or IElementCollection => Items("list", (IEnumerable<INode>)value),
        IRange range => new(
            "range",
            range.Collapsed ? "collapsed" : string.Empty,
            [(range.StartContainer, $" starts at {range.StartOffset}"), (range.EndContainer, $" ends at {range.EndOffset}")]),
        INodeIterator iterator => new(
            "iterator", string.Empty, [(iterator.ReferenceNode, iterator.PointerBeforeReferenceNode ? " stands before" : " stands after")]),
        ITreeWalker walker => new("walker", string.Empty, [(walker.CurrentNode, ".CurrentNode")]),
        _ =>
            Plain(
                value.GetType().GetInterfaces().FirstOrDefault(face => face.IsPublic && !face.IsGenericType)?.Name ?? value.GetType().Name),
    };

    private static Description Plain(string text) => new("value", text, []);

    private static Description Items(string kind, IEnumerable<INode> nodes)
    {
        int count = nodes.Count();
        (INode, string)[] first = [.. nodes.Take(MaxItems).Select((node, index) => (node, $"[{index}]")).Where(item => item.node is not null)];
        return new Description(
            kind, (count == 1 ? "1 item" : $"{count} items") + (count > MaxItems ? $", the first {MaxItems}:" : null), first);
    }
}
