using W3cDom.Traversal;
using W3cDom.Tree;

namespace W3cDom.LoadSave;

/// <summary>
/// Shows a filter the tree as it grows. The nodes that have been read are taken apart and put together again one by one,
/// so the filter sees nothing that comes later in the input, and what is in a rejected element is never touched.
/// </summary>
/// <param name="root">The root element, which a document must keep.</param>
internal sealed class ParserFiltering(ILSParserFilter filter, NodeImpl? root, ErrorReport report)
{
    private readonly WhatToShow shown = filter.WhatToShow;
    private readonly Stack<Level> open = new();
    private bool isInterrupted;

    public void Apply(NodeImpl holder)
    {
        open.Push(new Level(holder, TakeChildren(holder), IsSkipped: false));
        while (open.TryPeek(out Level? level))
        {
            report.ThrowIfAborted();
            if (!level.Waiting.TryDequeue(out NodeImpl? node))
            {
                Close(open.Pop());
            }
            else if (!isInterrupted || node == root)
            {
                // An interruption never leaves a document without its root.
                Add(node, level.Parent);
            }
        }
    }

    private static Queue<NodeImpl> TakeChildren(NodeImpl parent)
    {
        var children = new Queue<NodeImpl>(parent.ChildrenNow());
        parent.UnlinkChildren();
        return children;
    }

    private void Add(NodeImpl node, NodeImpl parent)
    {
        if (node is not ElementImpl element)
        {
            parent.Link(node, null);
            Finish(node);
            return;
        }

        Queue<NodeImpl> children = TakeChildren(element);
        ParserFilterResult result = IsShown(element) ? filter.StartElement(element) : ParserFilterResult.Accept;
        isInterrupted |= result == ParserFilterResult.Interrupt;
        if (result == ParserFilterResult.Accept)
        {
            element.Detach();
            parent.Link(element, null);
            open.Push(new Level(element, children, IsSkipped: false));
        }
        else if (result == ParserFilterResult.Skip)
        {
            open.Push(new Level(parent, children, IsSkipped: true));
        }
    }

    private void Close(Level level)
    {
        if (level.IsSkipped)
        {
            return;
        }

        Normalizing.JoinTexts(level.Parent);
        if (open.Count > 0 && !isInterrupted)
        {
            Finish(level.Parent);
        }
    }

    private void Finish(NodeImpl node)
    {
        ParserFilterResult result = IsShown(node) ? filter.AcceptNode(node) : ParserFilterResult.Accept;
        isInterrupted |= result == ParserFilterResult.Interrupt;
        if (result is not (ParserFilterResult.Reject or ParserFilterResult.Skip) || node.Parent is not { } parent)
        {
            return;
        }

        foreach (NodeImpl child in result == ParserFilterResult.Skip ? node.ChildrenNow() : [])
        {
            parent.InsertBefore(child.IsReadOnly ? Cloning.Clone(child, deep: true) : child, node);
        }

        parent.Unlink(node);
    }

    private bool IsShown(NodeImpl node) => node != root && node is not DocumentTypeImpl && shown.Shows(node);

    /// <summary>The children of an element that are still to come, and where they go: to its parent, if it is skipped.</summary>
    private sealed record Level(NodeImpl Parent, Queue<NodeImpl> Waiting, bool IsSkipped);
}
