using W3cDom.Tree;

namespace W3cDom.Selectors;

/// <summary>The tree as selectors see it: elements only, with each entity reference replaced by its content.</summary>
internal static class Relatives
{
    public static ElementImpl? Parent(ElementImpl element) => Expanded.Parent(element) as ElementImpl;

    public static ElementImpl? FirstChild(ElementImpl element) => Expanded.First(element) switch
    {
        null => null,
        ElementImpl child => child,
        NodeImpl other => Next(other),
    };

    public static ElementImpl? Next(NodeImpl node)
    {
        NodeImpl? next = Expanded.Next(node);
        while (next is not (null or ElementImpl))
        {
            next = Expanded.Next(next);
        }

        return (ElementImpl?)next;
    }

    public static ElementImpl? Previous(NodeImpl node)
    {
        NodeImpl? previous = Expanded.Previous(node);
        while (previous is not (null or ElementImpl))
        {
            previous = Expanded.Previous(previous);
        }

        return (ElementImpl?)previous;
    }
}
