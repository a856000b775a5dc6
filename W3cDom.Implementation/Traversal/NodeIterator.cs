using W3cDom.Tree;

namespace W3cDom.Traversal;

/// <summary>An iterator. Its place is always under its root, for it moves out of each subtree that is about to be removed.</summary>
internal sealed class NodeIterator(View view) : Watcher, INodeIterator
{
    private Gap place = new(view.Root, IsAfter: false);

    // How far a step has got. The filter may remove nodes, so this too must be kept right.
    private Gap? probe;
    private bool isDetached;

    public INode ReferenceNode => place.Reference;

    public bool IsAfterReference => place.IsAfter;

    public INode Root => view.Root;

    public WhatToShow WhatToShow => view.WhatToShow;

    public INodeFilter? Filter => view.Filter;

    public bool ExpandEntityReferences => view.ExpandEntityReferences;

    public override DocumentImpl Document => view.Root.Document;

    public INode? NextNode() => Step(forwards: true);

    public INode? PreviousNode() => Step(forwards: false);

    public void Detach()
    {
        isDetached = true;
        (place, probe) = (new Gap(view.Root, IsAfter: false), null);
        AwakeIn?.Forget(this);
    }

    public override IEnumerable<NodeImpl> WatchedNodes() => PathFrom(place.Reference).Concat(PathFrom(probe?.Reference ?? view.Root));

    public override void Removing(NodeImpl node)
    {
        place = Without(node, place);
        probe = probe is { } gap ? Without(node, gap) : null;
    }

    private NodeImpl? Step(bool forwards)
    {
        RequireUsable();
        probe = place;
        try
        {
            while (probe is { } gap && Beside(gap, forwards) is { } node)
            {
                probe = new Gap(node, IsAfter: forwards);
                if (AwakeIn is null)
                {
                    Document.Listener<Watchers>().Wake(this);
                }

                if (view.Judge(node) == FilterResult.Accept)
                {
                    place = probe ?? place;
                    return node;
                }
            }

            return null;
        }
        finally
        {
            probe = null;
        }
    }

    private void RequireUsable()
    {
        if (isDetached || probe is not null)
        {
            string fault = isDetached ? "has been detached" : "is in the middle of a step, so its own filter cannot move it";
            throw view.Root.Error(
                DOMExceptionCode.InvalidState, $"the iterator over {view.Root.Describe()} {fault}. Make another with CreateNodeIterator.");
        }
    }

    private NodeImpl? Beside(Gap gap, bool forwards) =>
        gap.IsAfter != forwards ? gap.Reference : forwards ? view.After(gap.Reference) : view.Before(gap.Reference);

    // The new reference node is the nearest on the side where the old one was; at the end of the list, the nearest before.
    private Gap Without(NodeImpl removed, Gap gap)
    {
        if (!Carries(removed, gap.Reference))
        {
            return gap;
        }

        return !gap.IsAfter && view.AfterSubtree(removed) is { } after
            ? new Gap(after, IsAfter: false)
            : new Gap(view.Before(removed)!, IsAfter: true);
    }

    // Removing the root, or one of its ancestors, moves the whole view and changes nothing in it.
    private bool Carries(NodeImpl removed, NodeImpl reference) =>
        removed != view.Root && removed.Contains(reference) && (removed == reference || !removed.Contains(view.Root));

    private IEnumerable<NodeImpl> PathFrom(NodeImpl node)
    {
        for (; node != view.Root; node = node.Parent!)
        {
            yield return node;
        }
    }

    /// <summary>A place between two nodes: just before or just after the reference node.</summary>
    private readonly record struct Gap(NodeImpl Reference, bool IsAfter);
}
