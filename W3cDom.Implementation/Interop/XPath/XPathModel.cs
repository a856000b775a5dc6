using W3cDom.Tree;

namespace W3cDom.Interop;

/// <summary>
/// The children that XPath sees. The doctype is not one. A run of adjacent texts and CDATA sections is one child,
/// for which the first that is not empty stands; if all are empty it is none.
/// </summary>
internal static class XPathModel
{
    public static NodeImpl? FirstChild(NodeImpl parent) => SkipHidden(Expanded.First(parent));

    public static NodeImpl? Next(NodeImpl node)
    {
        NodeImpl? next = Expanded.Next(node);
        while (node is TextImpl && next is TextImpl)
        {
            next = Expanded.Next(next);
        }

        return SkipHidden(next);
    }

    public static NodeImpl? Previous(NodeImpl node)
    {
        NodeImpl? previous = Expanded.Previous(node);
        while (IsHidden(previous))
        {
            previous = Expanded.Previous(previous!);
        }

        return previous is TextImpl text ? StartOfRun(text) : previous;
    }

    /// <summary>The node that stands for the run that a text is in; null if the run is empty.</summary>
    public static TextImpl? StartOfRun(TextImpl text)
    {
        while (Expanded.Previous(text) is TextImpl before)
        {
            text = before;
        }

        TextImpl? start = text;
        while (start is { Length: 0 })
        {
            start = Expanded.Next(start) as TextImpl;
        }

        return start;
    }

    private static bool IsHidden(NodeImpl? node) => node is DocumentTypeImpl or TextImpl { Length: 0 };

    private static NodeImpl? SkipHidden(NodeImpl? node)
    {
        while (IsHidden(node))
        {
            node = Expanded.Next(node!);
        }

        return node;
    }
}
