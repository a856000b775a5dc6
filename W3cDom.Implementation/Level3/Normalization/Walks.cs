using W3cDom.Tree;

namespace W3cDom.Level3;

/// <summary>The walks that the steps of normalizing share. Each looks for the next node only after the last has been dealt with.</summary>
internal static class Walks
{
    /// <summary>A subtree in document order, with each element's attributes after it, but not the attributes' children.</summary>
    public static IEnumerable<NodeImpl> NodesAndAttributes(NodeImpl root)
    {
        for (NodeImpl? node = root; node is not null; node = node.Following(root))
        {
            yield return node;
            foreach (AttrImpl attribute in AttributesOf(node))
            {
                yield return attribute;
            }
        }
    }

    /// <summary>Every node below a root twice: before its descendants, and after them.</summary>
    public static IEnumerable<(NodeImpl Node, bool IsEnd)> StartsAndEnds(NodeImpl root)
    {
        NodeImpl? node = root.First;
        bool isEnd = false;
        while (node is not null && node != root)
        {
            yield return (node, isEnd);
            NodeImpl? onwards = isEnd ? node.Next : node.First;
            node = onwards ?? (isEnd ? node.Parent : node);
            isEnd = onwards is null;
        }
    }

    /// <summary>The attributes that a node has now, which may be removed on the way.</summary>
    public static AttrImpl[] AttributesOf(NodeImpl node) => node.HasAttributes() ? [.. node.Attributes!.Cast<AttrImpl>()] : [];
}
