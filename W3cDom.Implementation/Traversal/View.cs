using W3cDom.Tree;

namespace W3cDom.Traversal;

/// <summary>The part of a tree that an iterator or a tree walker sees.</summary>
internal sealed record View(NodeImpl Root, WhatToShow WhatToShow, INodeFilter? Filter, bool ExpandEntityReferences)
{
    public static NodeImpl RequireNode(INode calledOn, INode? node, string role) => node is not null
        ? Own.Node(node)
        : throw Own.Node(calledOn).Error(DOMExceptionCode.NotSupported, $"the {role} of a traversal cannot be null. Give a node.");

    public FilterResult Judge(NodeImpl node) => WhatToShow.Shows(node) ? Filter?.AcceptNode(node) ?? FilterResult.Accept : FilterResult.Skip;

    /// <summary>The first child, or going backwards the last.</summary>
    public NodeImpl? Child(NodeImpl node, bool forwards) =>
        node is EntityReferenceImpl && !ExpandEntityReferences ? null : forwards ? node.First : node.Last;

    public NodeImpl? Sibling(NodeImpl node, bool forwards) => Parent(node) is null ? null : forwards ? node.Next : node.Previous;

    public NodeImpl? Parent(NodeImpl node) => node == Root ? null : node.Parent;

    /// <summary>The next node in document order, whether or not it is shown.</summary>
    public NodeImpl? After(NodeImpl node) => Child(node, forwards: true) ?? AfterSubtree(node);

    public NodeImpl? AfterSubtree(NodeImpl node) => node is AttrImpl ? null : node.FollowingSubtree(Root);

    /// <summary>The previous node in document order, whether or not it is shown.</summary>
    public NodeImpl? Before(NodeImpl node)
    {
        if (Sibling(node, forwards: false) is not { } before)
        {
            return Parent(node);
        }

        while (Child(before, forwards: false) is { } last)
        {
            before = last;
        }

        return before;
    }
}
