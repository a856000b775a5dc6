using W3cDom.Tree;

namespace W3cDom.Extensions;

/// <summary>Inserts and removes children together with their lines.</summary>
internal static class LineEditing
{
    public static void Insert(NodeImpl parent, INode newChild, INode? refChild, bool isAfter)
    {
        NodeImpl child = parent.RequireInsertion(newChild, refChild, replaces: false);
        if (child != refChild && child.WarnOfMove())
        {
            parent.RequireInsertion(newChild, refChild, replaces: false);
        }

        using ChangeChannel.Hold hold = parent.HoldProgram();
        var reference = (NodeImpl?)refChild;
        NodeImpl[] coming = child is DocumentFragmentImpl
            ? [.. child.ChildNodes.Cast<NodeImpl>().Where(node => !Lines.IsSpace(node))]
            : [child];
        foreach (NodeImpl node in coming.Where(node => node != reference))
        {
            InsertOne(parent, node, reference, isAfter);
            reference = isAfter ? node : reference;
        }
    }

    public static void Remove(NodeImpl node)
    {
        node.Parent?.RequireWritable();
        node.WarnOfRemoval();
        using ChangeChannel.Hold hold = node.HoldProgram();
        (NodeImpl? before, NodeImpl? after) = (node.Previous, node.Next);
        bool isAloneInLine = Lines.IsBreak(before) && Lines.IsBreak(after);
        bool hasLayout = node.Parent is ElementImpl && node is not TextImpl && (isAloneInLine || !Lines.IsMixedNear(node));
        node.Detach();
        if (hasLayout)
        {
            CloseGap(Lines.IsSpace(before) ? (PlainTextImpl?)before : null, Lines.IsSpace(after) ? (PlainTextImpl?)after : null);
        }
    }

    private static void InsertOne(NodeImpl parent, NodeImpl child, NodeImpl? reference, bool isAfter)
    {
        string? oldIndent = child.Parent is null ? null : Lines.IndentOfLine(child);

        // The whitespace around the child may be the reference itself, which has to stay.
        if (reference is PlainTextImpl)
        {
            child.Detach();
        }
        else
        {
            Remove(child);
        }

        string? step = Lines.StepAt(parent);
        string? siblingIndent = Lines.IndentNear(reference ?? parent.Last);
        bool hasNoMarkup = parent.First is null || (parent.First == parent.Last && Lines.IsSpace(parent.First));
        bool canBeginLines = step is not null && (hasNoMarkup || Lines.IsBreak(parent.Last));
        bool isInLines = siblingIndent is not null || (canBeginLines && !Lines.PreservesSpace(parent));
        if (!isInLines || parent is not ElementImpl || child is TextImpl || Lines.IsMixedNear(reference ?? parent.Last))
        {
            parent.InsertBefore(child, isAfter ? reference!.Next : reference);
            return;
        }

        string indent = siblingIndent ?? Lines.IndentOfLine(parent) + step;
        if (reference is null)
        {
            Append(parent, child, indent, hasNoMarkup);
        }
        else if (isAfter)
        {
            InsertBelow(EndOfLine(reference), parent, child, indent);
        }
        else
        {
            InsertAbove(reference, child, indent);
        }

        ContentLayout.Apply(child, oldIndent, indent, step ?? string.Empty);
    }

    private static void Append(NodeImpl parent, NodeImpl child, string indent, bool hasNoMarkup)
    {
        if (hasNoMarkup && !Lines.IsBreak(parent.First))
        {
            parent.UnlinkChildren();
            parent.Link(Break(parent, Lines.IndentOfLine(parent)), null);
        }

        NodeImpl? end = null;
        for (NodeImpl? last = parent.Last; Lines.IsSpace(last); last = last!.Previous)
        {
            end = Lines.IsBreak(last) ? last : end;
        }

        InsertBelow(end, parent, child, indent);
    }

    // The first whitespace with a line end after a node and the comments on its line; or the markup that goes on in that line.
    private static NodeImpl? EndOfLine(NodeImpl node)
    {
        NodeImpl? next = node.Next;
        while (next is CommentImpl || (Lines.IsSpace(next) && !Lines.IsBreak(next)))
        {
            next = next!.Next;
        }

        return next;
    }

    /// <summary>
    /// Starts a new line before <paramref name="end"/>, which is where the present line ends; null at the parent's end tag.
    /// </summary>
    private static void InsertBelow(NodeImpl? end, NodeImpl parent, NodeImpl child, string indent)
    {
        // Spaces at the end of the line above stay there.
        PlainTextImpl lineStart = Break(parent, indent);
        if (Lines.IsBreak(end) && end is PlainTextImpl space && space.Data.IndexOf('\n') is > 0 and int trailing)
        {
            lineStart.Splice(0, 0, space.Data[..trailing]);
            space.Splice(0, trailing, string.Empty);
        }

        parent.Link(lineStart, end);
        parent.Link(child, end);
        if (end is not null && !Lines.IsBreak(end))
        {
            parent.Link(Break(parent, indent), end);
        }
    }

    private static void InsertAbove(NodeImpl reference, NodeImpl child, string indent)
    {
        NodeImpl parent = reference.Parent!;
        string? ownIndent = Lines.IndentOf(reference);
        if (ownIndent is null || Lines.IsSpace(reference))
        {
            InsertBelow(reference, parent, child, indent);
            return;
        }

        parent.Link(child, reference);
        parent.Link(Break(parent, ownIndent), reference);
    }

    private static void CloseGap(PlainTextImpl? before, PlainTextImpl? after)
    {
        if (before is null)
        {
            return;
        }

        // The node began its line and ended it, so the line goes. Otherwise only the space on one side of it does.
        bool began = Lines.IsBreak(before);
        bool ended = Lines.IsBreak(after);
        if (began && ended)
        {
            int lineStart = before.Data.LastIndexOf('\n');
            before.Splice(lineStart, before.Length - lineStart, string.Empty);
            after!.Splice(0, after.Data.IndexOf('\n'), string.Empty);
        }
        else if (began)
        {
            after?.Store(string.Empty);
        }
        else
        {
            before.Store(string.Empty);
        }

        // One node is left, as a parser would give it.
        after?.Splice(0, 0, before.Data);
        if (after is not null || before.Length == 0)
        {
            before.Detach();
        }
    }

    private static PlainTextImpl Break(NodeImpl parent, string indent) => new(parent.Document, "\n" + indent);
}
