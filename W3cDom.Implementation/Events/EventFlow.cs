using W3cDom.Tree;

namespace W3cDom.Events;

/// <summary>An event's way through the tree: section 1.2 of the spec.</summary>
internal static class EventFlow
{
    public static void Dispatch(EventImpl evt, NodeImpl target)
    {
        evt.Start(target);
        if (!Nesting.TryEnter(evt, target))
        {
            return;
        }

        try
        {
            Travel(evt, target);
        }
        finally
        {
            evt.MoveTo(null, PhaseType.None);
            Nesting.Leave();
        }
    }

    private static void Travel(EventImpl evt, NodeImpl target)
    {
        // The way is fixed before the first listener runs, whatever the listeners then do to the tree.
        List<NodeImpl> ancestors = [];
        for (NodeImpl? node = target.Parent; node is not null; node = node.Parent)
        {
            ancestors.Add(node);
        }

        for (int i = ancestors.Count - 1; i >= 0; i--)
        {
            Visit(evt, ancestors[i], PhaseType.Capturing);
        }

        Visit(evt, target, PhaseType.AtTarget);
        for (int i = 0; evt.Bubbles && i < ancestors.Count; i++)
        {
            Visit(evt, ancestors[i], PhaseType.Bubbling);
        }
    }

    private static void Visit(EventImpl evt, NodeImpl node, PhaseType phase)
    {
        if (evt.IsStopped || node.Attached<Listeners>() is not { } listeners)
        {
            return;
        }

        evt.MoveTo(node, phase);
        foreach (Listeners.Entry entry in listeners.For(evt.Type, captures: phase == PhaseType.Capturing))
        {
            if (!entry.IsRemoved)
            {
                Call(entry, evt, node);
            }
        }
    }

    private static void Call(Listeners.Entry entry, EventImpl evt, NodeImpl node)
    {
        try
        {
            entry.Call(evt);
        }
        catch (Exception error)
        {
            EventLog.ListenerThrew(evt, node, error);
        }
    }
}
