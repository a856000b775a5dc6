using W3cDom.Syntax;

namespace W3cDom.Tree;

// The four methods that edit a list of children. Each makes all of its checks first, so a call that throws changes nothing.
internal abstract partial class NodeImpl
{
    public INode InsertBefore(INode newChild, INode? refChild)
    {
        NodeImpl child = RequireInsertable(newChild);
        NodeImpl? before = refChild is null ? null : RequireChild(refChild);
        RequireRoomFor(child, leaving: null);
        Insert(child, before);
        return child;
    }

    public INode ReplaceChild(INode newChild, INode oldChild)
    {
        NodeImpl child = RequireInsertable(newChild);
        NodeImpl old = RequireChild(oldChild);
        RequireRoomFor(child, leaving: old);
        if (child != old)
        {
            Insert(child, old);
            Unlink(old);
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
            throw Error(DOMExceptionCode.WrongDocument, $"{Display.Quote(node.NodeName)} belongs to another DOM implementation. Copy it with ImportNode.");
        }

        return own.Document == Document || own is DocumentTypeImpl { IsUnused: true }
            ? own
            : throw Error(DOMExceptionCode.WrongDocument, $"{own.Describe()} belongs to another document than {Describe()}. Copy it with ImportNode, or move it with AdoptNode.");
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

    private NodeImpl RequireChild(INode child)
    {
        ArgumentNullException.ThrowIfNull(child);
        if (child is NodeImpl own && own.Parent == this)
        {
            return own;
        }

        string wayOut = child is IAttr ? "Attributes are not children: use RemoveAttributeNode or SetAttributeNode." : "Make the call on its ParentNode.";
        throw Error(DOMExceptionCode.NotFound, $"{(child as NodeImpl)?.Describe() ?? Display.Quote(child.NodeName)} is not a child of {Describe()}. {wayOut}");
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
            throw Error(DOMExceptionCode.HierarchyRequest, $"{child.Describe()} cannot be a child of {Describe()}. {ChildTypes.WayOut(NodeType, child.NodeType)}");
        }
    }

    private void RequireNotAncestor(NodeImpl child)
    {
        if (child.Contains(this))
        {
            throw Error(DOMExceptionCode.HierarchyRequest, $"{child.Describe()} is or contains {Describe()}, so it cannot become its child. Insert a copy made with CloneNode.");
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
