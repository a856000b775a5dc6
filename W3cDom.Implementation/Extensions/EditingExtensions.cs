using W3cDom.Extensions;
using W3cDom.Tree;

namespace W3cDom;

/// <summary>
/// A browser's ways to edit children, and edits by index and by condition. Where a method takes <c>nodes</c>, each is a node,
/// a sequence of nodes, or a string or number that becomes a text node. A call that throws changes nothing.
/// </summary>
public static class EditingExtensions
{
    // Not in an extension block: there the compiler of the first .NET 10 SDKs gives callers a false nullable warning for params.

    /// <summary>Inserts nodes and strings after the last child.</summary>
    /// <exception cref="DOMException">As for <see cref="INode.InsertBefore"/>. A node of another document is not adopted.</exception>
    /// <exception cref="ArgumentException">One of them is null, or of another type.</exception>
    public static void Append(this INode node, params IEnumerable<object> nodes) => new Insertion(Own.Node(node), nodes).Before(null);

    /// <summary>Inserts nodes and strings before the first child.</summary>
    /// <exception cref="DOMException">As for <see cref="INode.InsertBefore"/>.</exception>
    public static void Prepend(this INode node, params IEnumerable<object> nodes) =>
        new Insertion(Own.Node(node), nodes).Before(Own.Node(node).First);

    /// <summary>Inserts nodes and strings before this node. Without a parent it does nothing.</summary>
    /// <exception cref="DOMException">As for <see cref="INode.InsertBefore"/>.</exception>
    public static void Before(this INode node, params IEnumerable<object> nodes)
    {
        if (Own.Node(node) is { Parent: { } parent } own)
        {
            new Insertion(parent, nodes).Before(own);
        }
    }

    /// <summary>Inserts nodes and strings after this node. Without a parent it does nothing.</summary>
    /// <exception cref="DOMException">As for <see cref="INode.InsertBefore"/>.</exception>
    public static void After(this INode node, params IEnumerable<object> nodes)
    {
        if (Own.Node(node) is { Parent: { } parent } own)
        {
            new Insertion(parent, nodes).Before(own.Next);
        }
    }

    /// <summary>Puts nodes and strings in the place of this node. Without a parent it does nothing.</summary>
    /// <exception cref="DOMException">As for <see cref="INode.ReplaceChild"/>.</exception>
    public static void ReplaceWith(this INode node, params IEnumerable<object> nodes)
    {
        if (Own.Node(node) is { Parent: { } parent } own)
        {
            var insertion = new Insertion(parent, nodes, leaving: [own]);
            NodeImpl? next = own.Next;

            using ChangeChannel.Hold hold = parent.HoldProgram();
            parent.RemoveChild(own);
            insertion.Before(next);
        }
    }

    /// <summary>Puts nodes and strings in the place of all the children. With no arguments it empties this node.</summary>
    /// <exception cref="DOMException">As for <see cref="INode.ReplaceChild"/>.</exception>
    public static void ReplaceChildren(this INode node, params IEnumerable<object> nodes)
    {
        NodeImpl own = Own.Node(node);
        var insertion = new Insertion(own, nodes, leaving: own.ChildNodes.Cast<NodeImpl>());

        using ChangeChannel.Hold hold = own.HoldProgram();
        own.UnlinkChildren();
        insertion.Before(null);
    }

    /// <summary>Takes this node out of its parent, or an attribute off its element. Without one it does nothing.</summary>
    /// <exception cref="DOMException">NO_MODIFICATION_ALLOWED_ERR: the parent is read-only.</exception>
    public static void Remove(this INode node) => Own.Node(node).Detach();

    /// <summary>Inserts a node before the child that has this index now, or at the end if the index is the number of children.</summary>
    /// <exception cref="DOMException">
    /// INDEX_SIZE_ERR: the index is out of range. Otherwise as for <see cref="INode.InsertBefore"/>.
    /// </exception>
    public static INode InsertChildAt(this INode node, int index, INode newChild) =>
        Own.Node(node).InsertBefore(newChild, index == node.ChildNodes.Length ? null : RequireChildAt(Own.Node(node), index));

    /// <summary>Removes the child at an index, and returns it.</summary>
    /// <exception cref="DOMException">
    /// INDEX_SIZE_ERR: the index is out of range. NO_MODIFICATION_ALLOWED_ERR: this node is read-only.
    /// </exception>
    public static INode RemoveChildAt(this INode node, int index) => Own.Node(node).RemoveChild(RequireChildAt(Own.Node(node), index));

    /// <summary>Removes the children that match, and returns how many. All are tested before the first is removed.</summary>
    /// <exception cref="DOMException">NO_MODIFICATION_ALLOWED_ERR: this node is read-only.</exception>
    public static int RemoveChildren(this INode node, Func<INode, bool> match) => RemoveMatches(Own.Node(node), match, deep: false);

    /// <summary>
    /// Removes the descendants that match, and returns how many. All are tested before the first is removed, but none
    /// inside a match, nor the read-only content of an entity reference.
    /// </summary>
    /// <exception cref="DOMException">NO_MODIFICATION_ALLOWED_ERR: this node is read-only.</exception>
    public static int RemoveDescendants(this INode node, Func<INode, bool> match) => RemoveMatches(Own.Node(node), match, deep: true);

    private static INode RequireChildAt(NodeImpl parent, int index)
    {
        const string WayOut = "Count from 0, and count text nodes too.";
        return parent.ChildNodes.Item(index)
            ?? throw parent.Error(
                DOMExceptionCode.IndexSize,
                $"the index {index} lies outside the {parent.ChildNodes.Length} children of {parent.Describe()}. {WayOut}");
    }

    private static int RemoveMatches(NodeImpl root, Func<INode, bool> match, bool deep)
    {
        ArgumentNullException.ThrowIfNull(match);
        root.RequireWritable();
        List<NodeImpl> matches = [];
        for (NodeImpl? node = root.First; node is not null;)
        {
            bool matched = match(node);
            if (matched)
            {
                matches.Add(node);
            }

            node = deep && !matched && !node.IsReadOnly ? node.Following(root) : node.FollowingSubtree(root);
        }

        matches.ForEach(found => found.Remove());
        return matches.Count;
    }
}
