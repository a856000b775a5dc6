using W3cDom.Tree;

namespace W3cDom.Ranges;

/// <summary>Keeps a document's ranges right through every edit: section 2.12 of the spec.</summary>
internal sealed class RangeFollower : IChangeListener
{
    // Ranges move while the tree is being read, and so on many threads at once. Edits have the tree to themselves.
    private readonly Lock readersLock = new();
    private readonly WeakSet<Boundaries> moved = new();

    public void Moved(Boundaries boundaries)
    {
        lock (readersLock)
        {
            moved.Add(boundaries.Handle);
        }
    }

    public void Forget(Boundaries boundaries)
    {
        lock (readersLock)
        {
            moved.Remove(boundaries.Handle);
        }
    }

    /// <summary>Anchors the ranges that have moved since the last edit. Only an edit may call this.</summary>
    public void AnchorMoved()
    {
        if (moved.Count > 0)
        {
            moved.ForEach(this, static (boundaries, _) => boundaries.AnchorBoth());
            moved.Clear();
        }
    }

    public void OnChange(in Change change, ChangeChannel channel)
    {
        if (change.Kind is ChangeKind.Cloned or ChangeKind.Imported or ChangeKind.Normalized)
        {
            return;
        }

        AnchorMoved();
        NodeImpl node = change.Node;
        NodeAnchors? anchors = node.Attached<NodeAnchors>();
        switch (change.Kind)
        {
            case ChangeKind.Added:
                anchors?.LinkUpwards();
                break;
            case ChangeKind.Removing when node is not AttrImpl && anchors?.TakeAll() is { } displaced:
                NodeAnchors.Put(Place.Before(node), displaced);
                break;
            case ChangeKind.ValueChanged when node is not AttrImpl:
                anchors?.Replace(change.Offset, change.OldText!.Length, change.NewLength);
                break;
            case ChangeKind.TextSplit when node.Parent is not null:
                anchors?.SplitInto(NodeAnchors.Of(change.Other!), change.Offset);
                break;
            case ChangeKind.TextJoined when (anchors ?? change.Other!.Attached<NodeAnchors>()) is not null:
                NodeAnchors.Of(change.Other!).Join(anchors, change.Offset);
                break;
            case ChangeKind.Adopted:
                // Anchors have gone along with their nodes, and need the new document to listen.
                node.Document.Listener<RangeFollower>();
                break;
        }
    }
}
