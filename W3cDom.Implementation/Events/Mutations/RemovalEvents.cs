using W3cDom.Tree;

namespace W3cDom.Events;

/// <summary>
/// The two events that come before a removal. A listener may itself remove or move the node that it is told of. That is the
/// same removal, so the events that are under way are not dispatched again.
/// </summary>
internal sealed class RemovalEvents
{
    private readonly HashSet<(NodeImpl Child, NodeImpl Parent)> leavingParent = [];
    private readonly HashSet<(NodeImpl Child, NodeImpl Parent)> leavingDocument = [];

    public void Defer(NodeImpl child, NodeImpl parent, Audience audience, ChangeChannel channel)
    {
        if (audience.Hears(MutationType.DOMNodeRemoved) || audience.Hears(MutationType.DOMNodeRemovedFromDocument))
        {
            channel.Defer(() => Dispatch(child, parent, audience));
        }
    }

    private void Dispatch(NodeImpl child, NodeImpl parent, Audience audience)
    {
        bool isFirstWarning = leavingParent.Add((child, parent));
        if (isFirstWarning && audience.Hears(MutationType.DOMNodeRemoved))
        {
            EventFlow.Dispatch(new MutationEventImpl(MutationType.DOMNodeRemoved) { RelatedNode = parent }, child);
        }

        if (child.Parent == parent && leavingDocument.Add((child, parent)))
        {
            Subtree.For(MutationType.DOMNodeRemovedFromDocument, child, audience)?.Dispatch();
            leavingDocument.Remove((child, parent));
        }

        if (isFirstWarning)
        {
            leavingParent.Remove((child, parent));
        }
    }
}
