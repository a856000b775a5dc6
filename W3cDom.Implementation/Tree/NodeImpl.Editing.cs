using W3cDom.Syntax;

namespace W3cDom.Tree;

// The four methods that edit a list of children. Each makes all of its checks first, so a call that throws changes nothing.
// A mutation listener hears of a removal beforehand, and may edit the tree. If one has run, the checks are made again.
internal abstract partial class NodeImpl
{
    public INode InsertBefore(INode newChild, INode? refChild)
    {
        NodeImpl child = RequireInsertion(newChild, refChild, replaces: false);
        if (child != refChild && child.WarnOfMove())
        {
            RequireInsertion(newChild, refChild, replaces: false);
        }

        using ChangeChannel.Hold hold = HoldProgram();
        Insert(child, (NodeImpl?)refChild);
        return child;
    }

    public INode ReplaceChild(INode newChild, INode oldChild)
    {
        ArgumentNullException.ThrowIfNull(oldChild);
        NodeImpl child = RequireInsertion(newChild, oldChild, replaces: true);
        var old = (NodeImpl)oldChild;
        if (child == old)
        {
            return old;
        }

        // The new child comes before the old one goes. But no listener may see a document with two roots, so there both are one step.
        bool inOneStep = NodeType == NodeType.Document;
        if (child.WarnOfMove() | (inOneStep && old.WarnOfRemoval()))
        {
            RequireInsertion(newChild, oldChild, replaces: true);
        }

        using ChangeChannel.Hold whole = inOneStep ? HoldProgram() : default;
        ChangeChannel? watching = Changes is { GivesWarnings: true } channel ? channel : null;
        using (HoldProgram())
        {
            Insert(child, old);
            watching?.Announce(Change.HalfReplaced(old));
        }

        if (old.Parent == this)
        {
            Discard(old);
        }

        return old;
    }

    public INode RemoveChild(INode oldChild)
    {
        // A doctype is read-only and has no children, so both errors apply. Level 3's tests expect the second.
        if (NodeType != NodeType.DocumentType)
        {
            RequireWritable();
        }

        NodeImpl child = RequireChild(oldChild);
        if (child.WarnOfRemoval())
        {
            RequireChild(child);
        }

        Unlink(child);
        return child;
    }

    public INode AppendChild(INode newChild) => InsertBefore(newChild, null);

    /// <summary>Removes this node from its parent, or an attribute from its element, with all the checks. It may have neither.</summary>
    internal void Detach()
    {
        if (this is AttrImpl attribute)
        {
            attribute.Owner?.RemoveAttributeNode(attribute);
        }
        else
        {
            Parent?.RemoveChild(this);
        }
    }

    /// <summary>Removes a child that has been checked, unless a mutation listener takes it away first.</summary>
    internal void Discard(NodeImpl child)
    {
        child.WarnOfRemoval();
        if (child.Parent == this)
        {
            Unlink(child);
        }
    }

    internal void RequireWritable()
    {
        if (IsReadOnly)
        {
            throw ReadOnlyError();
        }
    }

    internal NodeImpl RequireSameDocument(INode node)
    {
        ArgumentNullException.ThrowIfNull(node);
        if (node is not NodeImpl own)
        {
            throw Error(
                DOMExceptionCode.WrongDocument,
                $"{Display.Quote(node.NodeName)} belongs to another DOM implementation. Copy it with ImportNode.");
        }

        return own.Document == Document || own is DocumentTypeImpl { IsUnused: true }
            ? own
            : throw Error(
                DOMExceptionCode.WrongDocument,
                $"{own.Describe()} belongs to another document than {Describe()}. Copy it with ImportNode, or move it with AdoptNode.");
    }

    /// <summary>All the checks for putting a node, or a fragment's children, under this node, wherever among its children.</summary>
    internal NodeImpl RequireInsertable(INode newChild)
    {
        RequireWritable();
        NodeImpl child = RequireSameDocument(newChild);
        RequireAllowedType(child);
        RequireNotAncestor(child);
        child.Parent?.RequireWritable();
        return child;
    }

    /// <summary>Refuses a child of which this node may have only one. <paramref name="leaving"/> is about to be replaced.</summary>
    private protected virtual void RequireRoomFor(NodeImpl child, NodeImpl? leaving)
    {
    }

    internal NodeImpl RequireInsertion(INode newChild, INode? refChild, bool replaces)
    {
        NodeImpl child = RequireInsertable(newChild);
        NodeImpl? reference = refChild is null ? null : RequireChild(refChild);
        RequireRoomFor(child, leaving: replaces ? reference : null);
        return child;
    }

    private NodeImpl RequireChild(INode child)
    {
        ArgumentNullException.ThrowIfNull(child);
        if (child is NodeImpl own && own.Parent == this)
        {
            return own;
        }

        string wayOut = child is IAttr
            ? "Attributes are not children: use RemoveAttributeNode or SetAttributeNode."
            : "Make the call on its ParentNode.";
        throw Error(
            DOMExceptionCode.NotFound,
            $"{(child as NodeImpl)?.Describe() ?? Display.Quote(child.NodeName)} is not a child of {Describe()}. {wayOut}");
    }

    private void RequireAllowedType(NodeImpl child)
    {
        if (child.NodeType == NodeType.DocumentFragment && ChildTypes.CanHaveChildren(NodeType))
        {
            for (NodeImpl? node = child.First; node is not null; node = node.next)
            {
                RequireAllowedType(node);
            }
        }
        else if (!ChildTypes.Allows(NodeType, child.NodeType))
        {
            throw Error(
                DOMExceptionCode.HierarchyRequest,
                $"{child.Describe()} cannot be a child of {Describe()}. {ChildTypes.WayOut(NodeType, child.NodeType)}");
        }
    }

    private void RequireNotAncestor(NodeImpl child)
    {
        if (child.Contains(this))
        {
            throw Error(
                DOMExceptionCode.HierarchyRequest,
                $"{child.Describe()} is or contains {Describe()}, so it cannot become its child. Insert a copy made with CloneNode.");
        }
    }

    private DOMException ReadOnlyError()
    {
        NodeImpl source = this;
        while (source.ParentOrOwner is { IsReadOnly: true } above)
        {
            source = above;
        }

        string why = source == this ? string.Empty : $", because it is part of {source.Describe()}";
        string wayOut = source.NodeType switch
        {
            NodeType.EntityReference => "Replace the reference with clones of its children, or parse with ExpandEntityReferences.",
            NodeType.Entity => "Clone its children to get nodes that can be changed.",
            _ => "Make a new one instead.",
        };
        return Error(DOMExceptionCode.NoModificationAllowed, $"{Describe()} is read-only{why}. {wayOut}");
    }

    // Inserting a node removes it from its parent, and inserting a fragment removes its children from it.
    internal bool WarnOfMove() => NodeType == NodeType.DocumentFragment ? WarnOfEmptying() : WarnOfRemoval();

    private void Insert(NodeImpl child, NodeImpl? before)
    {
        if (child.NodeType == NodeType.DocumentFragment)
        {
            while (child.First is { } moved)
            {
                Insert(moved, before);
            }
        }
        else if (child != before)
        {
            child.Parent?.Unlink(child);
            Link(child, before);
            if (child.Has(NodeFlags.MayHoldReferences))
            {
                EntityParsing.SplitAtReferences((TextImpl)child);
            }
        }
    }
}
