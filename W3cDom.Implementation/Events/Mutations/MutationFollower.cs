using W3cDom.Tree;

namespace W3cDom.Events;

/// <summary>Turns a document's changes into mutation events. It is subscribed when a node gets the first listener for one.</summary>
internal sealed class MutationFollower : IChangeListener
{
    private readonly Audience audience = new();
    private readonly RemovalEvents removals = new();

    // The events of the edit that is going on.
    private EditEvents? pending;

    // Those of an edit that lets the program run half way. They wait for the next change, to end with it.
    private EditEvents? unfinished;

    /// <summary>Call when a node has got a listener of any type, or has lost one.</summary>
    public static void CountListeners(NodeImpl node, string typeName, bool captures, int more)
    {
        if (Audience.TypeNamed(typeName) is { } type)
        {
            node.Document.Listener<MutationFollower>().audience.Count(type, captures, more);
            node.Changes!.AskForWarnings();

            // An attribute's text is made on first touch, and must exist for the listener to hear of its removal.
            _ = (node as AttrImpl)?.First;
        }
    }

    public void OnChange(in Change change, ChangeChannel channel)
    {
        if (audience.IsEmpty)
        {
            unfinished = null;
            return;
        }

        switch (change.Kind)
        {
            case ChangeKind.RemovalAhead:
                removals.Defer(change.Node, change.Other!, audience, channel);
                break;
            case ChangeKind.Added or ChangeKind.Removing or ChangeKind.ValueChanged or ChangeKind.Renamed:
                pending ??= BeginEdit(channel);
                pending.Note(change);
                break;
            case ChangeKind.HalfReplaced:
                unfinished = pending;
                break;
            case ChangeKind.Adopted:
                HandOverListeners(change.Node);
                break;
        }
    }

    private EditEvents BeginEdit(ChangeChannel channel)
    {
        EditEvents events = unfinished ?? new EditEvents(audience);
        unfinished = null;
        channel.Defer(() =>
        {
            pending = null;
            events.Dispatch(isWhole: events != unfinished);
        });
        return events;
    }

    private void HandOverListeners(NodeImpl adopted)
    {
        foreach (NodeImpl node in Subtree.NodesIn(adopted))
        {
            foreach (Listeners.Entry entry in node.Attached<Listeners>()?.All ?? [])
            {
                if (Audience.TypeNamed(entry.Type) is { } type)
                {
                    audience.Count(type, entry.Captures, -1);
                    CountListeners(node, entry.Type, entry.Captures, 1);
                }
            }
        }
    }
}
