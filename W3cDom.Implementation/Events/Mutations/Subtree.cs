using W3cDom.Tree;

namespace W3cDom.Events;

/// <summary>The nodes that enter or leave the document together, each of which gets an event of its own.</summary>
internal sealed class Subtree(MutationType type, List<NodeImpl> targets)
{
    /// <summary>The subtree as it is at this moment; null if it is outside the document, or if nobody listens.</summary>
    public static Subtree? For(MutationType type, NodeImpl root, Audience audience)
    {
        if (!audience.Hears(type) || !IsInDocument(root))
        {
            return null;
        }

        // These events do not bubble. Unless one is captured, only a listener on the node itself can hear it.
        bool isCaptured = audience.Captures(type);
        return new Subtree(type, [.. NodesIn(root).Where(node => isCaptured || node.Attached<Listeners>() is not null)]);
    }

    /// <summary>In document order, with attributes and their children. Unmade ones have no listeners, and are left out.</summary>
    public static IEnumerable<NodeImpl> NodesIn(NodeImpl root)
    {
        for (NodeImpl? node = root; node is not null;)
        {
            yield return node;

            // An attribute holds no elements, so this goes only one call deeper.
            AttrImpl? attribute = node is ElementImpl { HasMadeAttributes: true } element ? element.FirstAttribute : null;
            for (; attribute is not null; attribute = attribute.NextAttribute)
            {
                foreach (NodeImpl part in NodesIn(attribute))
                {
                    yield return part;
                }
            }

            node = node is AttrImpl { HasMadeChildren: false } ? null : node.Following(root);
        }
    }

    /// <summary>Dispatches the event to each node that no listener has taken out of the document in the meantime.</summary>
    public void Dispatch()
    {
        foreach (NodeImpl target in targets.Where(IsInDocument))
        {
            EventFlow.Dispatch(new MutationEventImpl(type), target);
        }
    }

    private static bool IsInDocument(NodeImpl node)
    {
        while (node.ParentOrOwner is { } above)
        {
            node = above;
        }

        return node is DocumentImpl;
    }
}
