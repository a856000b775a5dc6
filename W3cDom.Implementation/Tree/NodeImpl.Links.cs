using System.Runtime.CompilerServices;

namespace W3cDom.Tree;

// The links between nodes, and the only code that changes them. Nothing here checks a DOM rule.
internal abstract partial class NodeImpl
{
    // The node before another is found by a walk from the first. A longer walk than this is made once, and then remembered.
    private const int ShortWalk = 16;

    internal NodeImpl? Parent => Has(NodeFlags.HasParent) ? up.Container : null;

    /// <summary>The parent, or for an attribute its element.</summary>
    internal NodeImpl? ParentOrOwner => Has(NodeFlags.HasParent) ? up.Container : up.Container as ElementImpl;

    internal NodeImpl? Last => First?.EndOfChain;

    /// <summary>The next sibling, or for an attribute the next attribute.</summary>
    internal NodeImpl? Next => next;

    /// <summary>The previous sibling, or for an attribute the previous attribute.</summary>
    internal NodeImpl? Previous => Before is { next: not null } before ? before : null;

    /// <summary>On the first node of a chain, the last one.</summary>
    internal NodeImpl EndOfChain => Before;

    // The node before this one; before the first comes the last.
    private NodeImpl Before => up.Before ?? FindBefore(StartOfChain);

    private NodeImpl StartOfChain => Parent?.First ?? (ParentOrOwner as ElementImpl)?.FirstAttribute ?? this;

    /// <summary>The next node in document order under <paramref name="root"/>.</summary>
    internal NodeImpl? Following(NodeImpl root) => First ?? FollowingSubtree(root);

    /// <summary>The next node in document order under <paramref name="root"/> that is not a descendant of this one.</summary>
    internal NodeImpl? FollowingSubtree(NodeImpl root)
    {
        for (NodeImpl? node = this; node is not null && node != root; node = node.Parent)
        {
            if (node.next is not null)
            {
                return node.next;
            }
        }

        return null;
    }

    /// <summary>Whether <paramref name="other"/> is this node or one of its descendants.</summary>
    internal bool Contains(NodeImpl other)
    {
        // A node whose children are not yet made is nobody's ancestor. This keeps the building of deep trees linear.
        NodeImpl? node = other;
        while (node is not null && node != this)
        {
            node = HasMadeChildren ? node.Parent : null;
        }

        return node is not null;
    }

    /// <summary>The data of all text and CDATA descendants, joined.</summary>
    internal string DescendantText() => TextGathering.Under(this, withElementContentWhitespace: true);

    /// <summary>Makes a node that has no parent a child of this one, before <paramref name="before"/> or else at the end.</summary>
    internal void Link(NodeImpl child, NodeImpl? before)
    {
        content = AddToChain(First, child, before);
        child.flags |= NodeFlags.HasParent;
        DocumentImpl document = NoteChildEdit(child);
        document.Channel?.Announce(Change.Added(child, this));
    }

    /// <summary>Takes a child out. Call <see cref="WarnOfRemoval"/> first, unless the removal is a mere detail of another edit.</summary>
    internal void Unlink(NodeImpl child)
    {
        ChangeChannel? channel = Changes;
        channel?.Announce(Change.Removing(child, this));
        content = RemoveFromChain(First!, child);
        child.flags &= ~NodeFlags.HasParent;
        NoteChildEdit(child);
        channel?.Announce(Change.Removed(child, this));
    }

    internal void UnlinkChildren()
    {
        WarnOfEmptying();
        using ChangeChannel.Hold hold = HoldProgram();
        while (First is { } child)
        {
            Unlink(child);
        }
    }

    /// <summary>
    /// Lets the program see this node in its place for the last time. True if it has run, so that no earlier check holds.
    /// </summary>
    internal bool WarnOfRemoval() =>
        Parent is { Changes: { GivesWarnings: true } channel } parent && channel.Announce(Change.RemovalAhead(this, parent));

    /// <summary><see cref="WarnOfRemoval"/> for each child.</summary>
    internal bool WarnOfEmptying()
    {
        bool hasRun = false;
        if (Changes is { GivesWarnings: true } && First is not null)
        {
            foreach (NodeImpl child in ChildrenNow())
            {
                hasRun |= child.Parent == this && child.WarnOfRemoval();
            }
        }

        return hasRun;
    }

    /// <summary>A copy of the list of children, for a loop in which the program may edit them.</summary>
    internal List<NodeImpl> ChildrenNow()
    {
        List<NodeImpl> children = [];
        for (NodeImpl? child = First; child is not null; child = child.next)
        {
            children.Add(child);
        }

        return children;
    }

    /// <summary>Appends a child to a node that is still being made, and so has nobody to tell of it.</summary>
    internal void AppendNew(NodeImpl child)
    {
        content = AddToChain(First, child, null);
        child.flags |= NodeFlags.HasParent | (flags & NodeFlags.ReadOnly);
    }

    /// <summary>Puts a node that is being made from a row at the end of a chain that no other thread can see yet.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal NodeImpl PlaceAfter(NodeImpl? before, int ownRow, NodeFlags given)
    {
        row = ownRow;
        flags |= given;
        before?.next = this;
        return this;
    }

    /// <summary>Adds a node to this node's children or attributes, and returns the chain's first node.</summary>
    private protected NodeImpl AddToChain(NodeImpl? first, NodeImpl node, NodeImpl? before)
    {
        node.up = new(this);
        if (first is null)
        {
            return node;
        }

        NodeImpl successor = before ?? first;
        NodeImpl predecessor = successor.up.Before ?? successor.FindBefore(first);

        // A newcomer remembers if its neighbour does, or the long walk would be due again.
        if ((before ?? predecessor).up.Before is not null)
        {
            node.up.Remember(predecessor);
        }

        successor.up.TryUpdate(node);
        node.next = before;
        if (before == first)
        {
            return node;
        }

        predecessor.next = node;
        return first;
    }

    /// <summary>Takes a node out of this node's children or attributes, and returns the chain's first node.</summary>
    private protected NodeImpl? RemoveFromChain(NodeImpl first, NodeImpl node)
    {
        NodeImpl? rest = node == first ? node.next : first;
        if (node != first)
        {
            node.Before.next = node.next;
        }

        // What came before this node now comes before its successor.
        (node.next ?? first).up = node.up;
        node.up = new(Document);
        node.next = null;
        return rest;
    }

    // An attribute whose children are edited is no default any more, and a document keeps its root and doctype at hand.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private DocumentImpl NoteChildEdit(NodeImpl child)
    {
        flags &= ~NodeFlags.Defaulted;
        DocumentImpl document = Document;
        document.CountEdit();
        if (document == this && !child.Has(NodeFlags.HasData))
        {
            document.FindRootAndDoctype();
        }

        return document;
    }

    // After a long walk the whole chain remembers its way back; or only the first node, if it asked, as it does for an append.
    // Readers that race all remember the same.
    private NodeImpl FindBefore(NodeImpl first)
    {
        NodeImpl before = first;
        int steps = 0;
        for (; before.next is { } following && following != this; steps++)
        {
            before = following;
        }

        if (steps > ShortWalk)
        {
            for (NodeImpl? node = this == first ? before : first; node is not null; node = node.next)
            {
                (node.next ?? first).up.Remember(node);
            }
        }

        return before;
    }
}
