using W3cDom.Tree;

namespace W3cDom.Traversal;

/// <summary>A tree walker. All that it knows is its current node, so edits to the tree need not tell it anything.</summary>
internal sealed class TreeWalker(View view) : ITreeWalker
{
    private NodeImpl current = view.Root;

    public INode Root => view.Root;

    public WhatToShow WhatToShow => view.WhatToShow;

    public INodeFilter? Filter => view.Filter;

    public bool ExpandEntityReferences => view.ExpandEntityReferences;

    public INode CurrentNode
    {
        get => current;
        set => current = View.RequireNode(view.Root, value, "current node");
    }

    public INode? ParentNode()
    {
        NodeImpl? node = view.Parent(current);
        while (node is not null && view.Judge(node) != FilterResult.Accept)
        {
            node = view.Parent(node);
        }

        return MoveTo(node);
    }

    public INode? FirstChild() => MoveTo(FirstShown(view.Child(current, forwards: true), current, forwards: true));

    public INode? LastChild() => MoveTo(FirstShown(view.Child(current, forwards: false), current, forwards: false));

    public INode? PreviousSibling() => MoveTo(ShownSibling(forwards: false));

    public INode? NextSibling() => MoveTo(ShownSibling(forwards: true));

    public INode? PreviousNode()
    {
        for (NodeImpl node = current; view.Parent(node) is { } parent;)
        {
            NodeImpl? sibling = view.Sibling(node, forwards: false);
            node = sibling ?? parent;
            FilterResult result = view.Judge(node);

            // What comes just before a node is the last descendant of its previous sibling.
            while (sibling is not null && result != FilterResult.Reject && view.Child(node, forwards: false) is { } last)
            {
                node = last;
                result = view.Judge(node);
            }

            if (result == FilterResult.Accept)
            {
                return MoveTo(node);
            }
        }

        return null;
    }

    public INode? NextNode()
    {
        NodeImpl? node = view.After(current);
        while (node is not null && view.Judge(node) is not FilterResult.Accept and var result)
        {
            node = result == FilterResult.Reject ? view.AfterSubtree(node) : view.After(node);
        }

        return MoveTo(node);
    }

    private NodeImpl? MoveTo(NodeImpl? node)
    {
        current = node ?? current;
        return node;
    }

    // The siblings of a hidden parent are siblings in the view too.
    private NodeImpl? ShownSibling(bool forwards)
    {
        for (NodeImpl node = current; view.Parent(node) is { } parent; node = parent)
        {
            NodeImpl? found = FirstShown(view.Sibling(node, forwards), parent, forwards);
            if (found is not null || parent == view.Root || view.Judge(parent) == FilterResult.Accept)
            {
                return found;
            }
        }

        return null;
    }

    /// <summary>
    /// The first node that is shown, from a child of <paramref name="parent"/> onwards, looking into those that are skipped.
    /// </summary>
    private NodeImpl? FirstShown(NodeImpl? node, NodeImpl parent, bool forwards)
    {
        while (node is not null && view.Judge(node) is not FilterResult.Accept and var result)
        {
            NodeImpl? next = result == FilterResult.Reject ? null : view.Child(node, forwards);
            for (NodeImpl? done = node; next is null && done is not null && done != parent; done = view.Parent(done))
            {
                next = view.Sibling(done, forwards);
            }

            node = next;
        }

        return node;
    }
}
