using W3cDom.Tree;

namespace W3cDom.Events;

/// <summary>
/// The events that come after one edit, which may be of several changes. They are collected while it goes on, and dispatched when
/// it is whole: those of nodes in their order, then those of attributes, and last one <c>DOMSubtreeModified</c> for each node.
/// </summary>
internal sealed class EditEvents(Audience audience)
{
    private readonly AttributeEvents? ofAttributes = audience.Hears(MutationType.DOMAttrModified) ? new() : null;
    private readonly List<NodeImpl>? modified = audience.Hears(MutationType.DOMSubtreeModified) ? [] : null;
    private List<Action> ofNodes = [];

    public void Note(in Change change)
    {
        NodeImpl node = change.Node;
        switch (change.Kind, node)
        {
            case (ChangeKind.Added, not AttrImpl):
                NoteInsertion(node, change.Other!);
                break;
            case (ChangeKind.ValueChanged, not AttrImpl) when audience.Hears(MutationType.DOMCharacterDataModified):
                NoteNewData(node, change.OldValue);
                break;
            case (ChangeKind.ValueChanged, AttrImpl) when node.Attached<Listeners>() is not null && node.First is { } text:
                // The new value stands for a child that was never linked. Only a listener on the attribute can hear of it.
                NoteInsertion(text, node);
                break;
        }

        NodeImpl changed = change.Kind is ChangeKind.Added or ChangeKind.Removing ? change.Other! : node;
        AttrImpl? around = AttributeAround(changed);
        ofAttributes?.Note(change, around);
        modified?.Add(around ?? changed);
        if (around?.Owner is { } owner)
        {
            modified?.Add(owner);
        }
    }

    /// <param name="isWhole">False keeps back the events that sum up the edit, for a later call.</param>
    public void Dispatch(bool isWhole)
    {
        List<Action> due = ofNodes;
        ofNodes = [];
        if (!isWhole)
        {
            due.ForEach(dispatch => dispatch());
            return;
        }

        ofAttributes?.Complete();
        due.ForEach(dispatch => dispatch());
        ofAttributes?.Dispatch();
        foreach (NodeImpl node in modified?.Distinct() ?? [])
        {
            EventFlow.Dispatch(new MutationEventImpl(MutationType.DOMSubtreeModified), node);
        }
    }

    // The node itself, or the attribute whose value it is a part of.
    private static AttrImpl? AttributeAround(NodeImpl? node)
    {
        while (node is TextImpl or EntityReferenceImpl)
        {
            node = node.Parent;
        }

        return node as AttrImpl;
    }

    private void NoteInsertion(NodeImpl child, NodeImpl parent)
    {
        bool isHeard = audience.Hears(MutationType.DOMNodeInserted);
        var entering = Subtree.For(MutationType.DOMNodeInsertedIntoDocument, child, audience);
        ofNodes.Add(() =>
        {
            // A later step of the edit, or an earlier listener, may have taken the child away again.
            if (isHeard && child.Parent == parent)
            {
                EventFlow.Dispatch(new MutationEventImpl(MutationType.DOMNodeInserted) { RelatedNode = parent }, child);
            }

            if (child.Parent == parent)
            {
                entering?.Dispatch();
            }
        });
    }

    private void NoteNewData(NodeImpl node, string oldData)
    {
        var evt = new MutationEventImpl(MutationType.DOMCharacterDataModified) { PrevValue = oldData, NewValue = node.NodeValue };
        ofNodes.Add(() => EventFlow.Dispatch(evt, node));
    }
}
