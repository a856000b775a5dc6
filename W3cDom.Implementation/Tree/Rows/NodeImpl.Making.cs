using System.Runtime.CompilerServices;

namespace W3cDom.Tree;

// Making linked nodes from rows. Each loop returns the first node, and no other thread can see them until that is stored.
// Children and descendants have a loop each because the JIT tunes a method to its first callers, which never read ahead.
internal abstract partial class NodeImpl
{
    /// <summary>Makes this node's untouched content, unless another reader gets there first. <see cref="ReadAhead"/> is not told of it.</summary>
    internal void MakeContent(RowStore rows, Reach reach) =>
        Interlocked.CompareExchange(ref content, reach == Reach.Children ? MakeChildren(rows, row) : MakeDescendants(rows, reach), rows);

    private protected NodeImpl? MakeAttributes(RowStore rows, DocumentImpl document)
    {
        NodeFlags given = FlagsToHandDown(rows, document);
        NodeImpl? first = null;
        NodeImpl? last = null;
        for (int i = row + 1, end = i + rows[row].AttributeCount; i < end; i++)
        {
            last = NodeFactory.Attribute(rows, i, this, document).PlaceAfter(last, i, given);
            first ??= last;
        }

        return first;
    }

    /// <summary>Makes the children of a row, as children of this node.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private protected NodeImpl? MakeChildren(RowStore rows, int parentRow)
    {
        DocumentImpl document = Document;
        NodeFlags given = FlagsToHandDown(rows, document) | NodeFlags.HasParent;
        NodeImpl? first = null;
        NodeImpl? last = null;
        for ((int i, int end) = rows.ContentOf(parentRow); i < end;)
        {
            ref readonly Row source = ref rows[i];
            last = NodeFactory.Child(rows, i, source, this, document).PlaceAfter(last, i, given);
            first ??= last;
            i = source.After(i);
        }

        return first;
    }

    // Entity references keep their content untouched: it is read-only, and so gets other flags.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private NodeImpl? MakeDescendants(RowStore rows, Reach reach)
    {
        DocumentImpl document = Document;
        NodeFlags given = FlagsToHandDown(rows, document) | NodeFlags.HasParent;
        (int i, int end) = rows.ContentOf(row);
        (NodeImpl parent, int parentEnd) = (this, end);
        NodeImpl? first = null;
        NodeImpl? last = null;
        while (i < end)
        {
            while (i == parentEnd)
            {
                (last, parent) = (parent, parent.container);
                parentEnd = rows[parent.row].End;
            }

            ref readonly Row source = ref rows[i];
            ElementImpl? element = source.Type == NodeType.Element ? new ElementImpl(document, parent, rows.NameOf(source), null, null) : null;
            NodeImpl node = element ?? NodeFactory.NonElement(rows, source, parent, document);
            if (last is null && parent != this)
            {
                parent.content = node;
            }

            last = node.PlaceAfter(last, i, given);
            first ??= last;
            if (element is null)
            {
                i = source.After(i);
                continue;
            }

            if (source.AttributeCount > 0)
            {
                element.TakeAttributes(rows, madeNow: reach == Reach.DescendantsAndAttributes);
            }

            if (source.HasContent(i))
            {
                (last, parent, parentEnd) = (null, element, source.End);
            }

            i = source.ContentStart(i);
        }

        return first;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private NodeImpl PlaceAfter(NodeImpl? before, int ownRow, NodeFlags given)
    {
        row = ownRow;
        flags |= given;
        before?.next = this;
        return this;
    }

    private NodeFlags FlagsToHandDown(RowStore rows, DocumentImpl document) =>
        (flags & NodeFlags.ReadOnly) | (rows.Positions is not null && rows.Positions == document.Positions ? NodeFlags.HasPosition : NodeFlags.None);
}
