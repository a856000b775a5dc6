using System.Text;

namespace W3cDom.Tree;

/// <summary>The tree as it is with each entity reference replaced by its content.</summary>
internal static class Expanded
{
    /// <summary>The parent, or for an attribute its element. It is a reference only if that is the top of a detached tree.</summary>
    public static NodeImpl? Parent(NodeImpl node)
    {
        NodeImpl? parent = node.ParentOrOwner;
        while (parent is EntityReferenceImpl { Parent: { } above })
        {
            parent = above;
        }

        return parent;
    }

    public static NodeImpl? First(NodeImpl parent) => Enter(parent.First, forwards: true, parent);

    /// <summary>The next sibling. If <paramref name="top"/> is a reference, it is not left.</summary>
    public static NodeImpl? Next(NodeImpl node, NodeImpl? top = null) => Enter(Leave(node, forwards: true, top), forwards: true, top);

    public static NodeImpl? Previous(NodeImpl node) => Enter(Leave(node, forwards: false, null), forwards: false, null);

    /// <summary>
    /// The data of <paramref name="first"/> and of the <typeparamref name="T"/> nodes right after it, of which it gives the last.
    /// </summary>
    public static string JoinText<T>(T first, NodeImpl? top, out NodeImpl last)
        where T : TextImpl
    {
        StringBuilder? joined = null;
        for (last = first; Next(last, top) is T more; last = more)
        {
            (joined ??= new StringBuilder(first.Data)).Append(more.Data);
        }

        return joined?.ToString() ?? first.Data;
    }

    private static NodeImpl? Leave(NodeImpl node, bool forwards, NodeImpl? top)
    {
        NodeImpl? sibling;
        while ((sibling = forwards ? node.Next : node.Previous) is null && node.Parent is EntityReferenceImpl reference && reference != top)
        {
            node = reference;
        }

        return sibling;
    }

    private static NodeImpl? Enter(NodeImpl? node, bool forwards, NodeImpl? top)
    {
        while (node is EntityReferenceImpl)
        {
            node = (forwards ? node.First : node.Last) ?? Leave(node, forwards, top);
        }

        return node;
    }
}
