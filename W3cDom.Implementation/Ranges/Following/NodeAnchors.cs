using W3cDom.Tree;

namespace W3cDom.Ranges;

/// <summary>
/// The anchors of one node: those in its data or before its first child, and the one just after it. It also knows which
/// children lead to more, so the removal of a subtree finds its anchors without a search.
/// </summary>
internal sealed class NodeAnchors
{
    private NodeImpl node = null!;
    private Anchor? inside;
    private Anchor? after;
    private NodeAnchors? above;
    private HashSet<NodeAnchors>? below;

    public static NodeAnchors Of(NodeImpl node)
    {
        NodeAnchors anchors = node.Attach<NodeAnchors>();
        anchors.node = node;
        return anchors;
    }

    /// <summary>Puts an anchor at a place, where it is merged with any that is there.</summary>
    public static void Put(Place place, Anchor? anchor)
    {
        if (anchor is null)
        {
            return;
        }

        NodeAnchors home = Of(place.ChildBefore ?? place.Container);
        if (place.ChildBefore is null)
        {
            home.Gather(place.DataOffset, 0, 0, anchor);
        }
        else
        {
            home.SetAfter(Anchor.Merge(home.after, anchor));
        }

        home.LinkUpwards();
    }

    /// <summary>Takes away the anchor at a place.</summary>
    public static Anchor? Take(Place place) => place.ChildBefore is { } child
        ? child.Attached<NodeAnchors>()?.TakeAfter()
        : place.Container.Attached<NodeAnchors>()?.TakeInside(place.DataOffset, place.DataOffset);

    /// <summary>Makes the node's ancestors lead to its anchors.</summary>
    public void LinkUpwards()
    {
        bool hasAny = inside is not null || after is not null || below?.Count > 0;
        for (NodeAnchors each = this; hasAny && each.above is null && each.node.Parent is { } parent; each = each.above)
        {
            each.above = Of(parent);
            (each.above.below ??= []).Add(each);
        }
    }

    /// <summary>Takes away the anchors in the whole subtree and just after it, merged into one.</summary>
    public Anchor? TakeAll()
    {
        above?.below!.Remove(this);
        Anchor? all = null;
        Stack<NodeAnchors> waiting = new([this]);
        while (waiting.TryPop(out NodeAnchors? each))
        {
            all = Anchor.Merge(all, AnchorTree.Collapse(each.inside));
            all = Anchor.Merge(all, each.after);
            foreach (NodeAnchors child in each.below ?? Enumerable.Empty<NodeAnchors>())
            {
                waiting.Push(child);
            }

            (each.inside, each.after, each.above, each.below) = (null, null, null, null);
        }

        return all;
    }

    /// <summary>Takes away the anchors from one offset to another, both included, merged into one.</summary>
    public Anchor? TakeInside(int first, int last)
    {
        (Anchor? low, Anchor? rest) = AnchorTree.Split(inside, first);
        (Anchor? taken, Anchor? high) = AnchorTree.Split(rest, last + 1);
        SetInside(AnchorTree.Concat(low, high));
        return AnchorTree.Collapse(taken);
    }

    public Anchor? TakeAfter()
    {
        Anchor? taken = after;
        after = null;
        return taken;
    }

    /// <summary>Follows a replacement of data: anchors in the old part go to its start, and later ones keep to their characters.</summary>
    public void Replace(int offset, int oldLength, int newLength) => Gather(offset, oldLength, newLength, null);

    /// <summary>Follows the deletion of a part of the data, by an edit that announces a replacement of all of it.</summary>
    public void DeleteBy(Action edit, int offset, int count)
    {
        Anchor? kept = inside;
        inside = null;
        edit();
        inside = kept;
        Replace(offset, count, 0);
    }

    /// <summary>Hands the anchors beyond an offset, and the one after the text, to the text's new tail.</summary>
    public void SplitInto(NodeAnchors tail, int offset)
    {
        (Anchor? low, Anchor? high) = AnchorTree.Split(inside, offset + 1);
        high?.Shift -= offset;
        SetInside(low);
        tail.SetInside(high);
        tail.SetAfter(TakeAfter());
    }

    /// <summary>Takes over the anchors in the next text, whose data has been appended at an offset, and the one between the two.</summary>
    public void Join(NodeAnchors? next, int offset)
    {
        next?.inside?.Shift += offset;
        inside = AnchorTree.Concat(inside, next?.inside);
        next?.inside = null;
        Gather(offset, 0, 0, TakeAfter());
        LinkUpwards();
    }

    private void Gather(int offset, int oldLength, int newLength, Anchor? newcomer)
    {
        (Anchor? low, Anchor? rest) = AnchorTree.Split(inside, offset);
        (Anchor? within, Anchor? high) = AnchorTree.Split(rest, offset + oldLength + 1);
        Anchor? gathered = Anchor.Merge(AnchorTree.Collapse(within), newcomer);
        gathered?.Shift = offset;
        high?.Shift += newLength - oldLength;
        SetInside(AnchorTree.Concat(AnchorTree.Concat(low, gathered), high));
    }

    private void SetInside(Anchor? root)
    {
        inside = root;
        root?.Node = node;
        root?.IsAfterNode = false;
    }

    private void SetAfter(Anchor? anchor)
    {
        after = anchor;
        anchor?.Node = node;
        anchor?.IsAfterNode = true;
    }
}
