using System.Text;
using W3cDom.Tree;

namespace W3cDom.Events;

/// <summary>The <c>DOMAttrModified</c> events of one edit. All changes to an attribute while it stays on its element make one.</summary>
internal sealed class AttributeEvents
{
    private readonly List<(MutationEventImpl Event, ElementImpl Owner)> events = [];

    // The events that have yet to get their attribute's last name and value.
    private readonly Dictionary<AttrImpl, MutationEventImpl> open = [];

    /// <param name="around">The attribute that the change is to or within, if any.</param>
    public void Note(in Change change, AttrImpl? around)
    {
        if (change is { Kind: ChangeKind.Added, Node: AttrImpl added })
        {
            open[added] = Add(added, AttrChangeType.Addition, null);
        }
        else if (change is { Kind: ChangeKind.Removing, Node: AttrImpl removed })
        {
            Complete(removed);
            Add(removed, AttrChangeType.Removal, removed.Value);
        }
        else if (around?.Owner is not null && !open.ContainsKey(around))
        {
            open[around] = Add(around, AttrChangeType.Modification, ValueBefore(change, around));
        }
    }

    /// <summary>Call when the edit is whole, before any listener can make another.</summary>
    public void Complete()
    {
        foreach (AttrImpl attribute in open.Keys)
        {
            Complete(attribute);
        }
    }

    public void Dispatch() => events.ForEach(due => EventFlow.Dispatch(due.Event, due.Owner));

    private static string ValueBefore(in Change change, AttrImpl attribute)
    {
        if (change.Kind is ChangeKind.Removing or ChangeKind.Renamed)
        {
            return attribute.Value;
        }

        if (change.Node == attribute)
        {
            return change.OldValue;
        }

        // One of its descendants has been added, or has other data.
        var value = new StringBuilder();
        for (NodeImpl? part = attribute.First; part is not null;)
        {
            bool isChanged = part == change.Node;
            if (part is TextImpl text && !(isChanged && change.Kind == ChangeKind.Added))
            {
                value.Append(isChanged ? change.OldValue : text.Data);
            }

            part = isChanged ? part.FollowingSubtree(attribute) : part.Following(attribute);
        }

        return value.ToString();
    }

    private MutationEventImpl Add(AttrImpl attribute, AttrChangeType kind, string? oldValue)
    {
        var evt = new MutationEventImpl(MutationType.DOMAttrModified)
        {
            RelatedNode = attribute,
            AttrName = attribute.Name,
            AttrChange = kind,
            PrevValue = oldValue,
        };
        events.Add((evt, attribute.Owner!));
        return evt;
    }

    private void Complete(AttrImpl attribute)
    {
        if (open.Remove(attribute, out MutationEventImpl? evt))
        {
            evt.AttrName = attribute.Name;
            evt.NewValue = attribute.Value;
        }
    }
}
