namespace W3cDom.Tree;

/// <summary>Steps along a chain of children to the nearest element.</summary>
internal static class ElementSiblings
{
    public static ElementImpl? AtOrAfter(NodeImpl? node)
    {
        while (node is not (null or ElementImpl))
        {
            node = node.Next;
        }

        return (ElementImpl?)node;
    }

    public static ElementImpl? AtOrBefore(NodeImpl? node)
    {
        while (node is not (null or ElementImpl))
        {
            node = node.Previous;
        }

        return (ElementImpl?)node;
    }
}
