namespace W3cDom.Tree;

// Making linked nodes from rows. No other thread can see them until the first of them is stored.
internal abstract partial class NodeImpl
{
    /// <summary>Makes this node's untouched content, unless another reader gets there first. <see cref="ReadAhead"/> is not told of it.</summary>
    internal void MakeContent(RowStore rows, Reach reach) => Interlocked.CompareExchange(ref content, MakeChildren(rows, row, reach), rows);

    /// <summary>Makes a node for each attribute row after this node's own, and returns the first.</summary>
    private protected NodeImpl? MakeAttributes(RowStore rows, DocumentImpl document)
    {
        NodeFlags given = FlagsToHandDown(rows, document);
        NodeImpl? first = null;
        NodeImpl? last = null;
        for (int i = row + 1, end = i + rows[row].AttributeCount; i < end; i++)
        {
            NodeImpl node = NodeFactory.Attribute(rows, i, this, document);
            node.row = i;
            node.flags |= given;
            if (last is null)
            {
                first = node;
            }
            else
            {
                last.next = node;
            }

            last = node;
        }

        return first;
    }

    /// <summary>Makes the content of a row as this node's children, and returns the first.</summary>
    private protected NodeImpl? MakeChildren(RowStore rows, int parentRow, Reach reach = Reach.Children)
    {
        DocumentImpl document = Document;
        NodeFlags given = FlagsToHandDown(rows, document) | NodeFlags.HasParent;
        (int i, int end) = rows.ContentOf(parentRow);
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
            NodeImpl node = NodeFactory.Child(rows, i, source, parent, document);
            node.row = i;
            node.flags |= given;
            if (last is not null)
            {
                last.next = node;
            }
            else if (parent != this)
            {
                parent.content = node;
            }
            else
            {
                first = node;
            }

            last = node;
            if (reach != Reach.Children && node is ElementImpl element)
            {
                if (reach == Reach.DescendantsAndAttributes && source.AttributeCount > 0)
                {
                    element.TakeAttributes(rows);
                }

                if (source.HasContent(i))
                {
                    (last, parent, parentEnd) = (null, node, source.End);
                }

                i += 1 + source.AttributeCount;
            }
            else
            {
                i = source.HasEnd ? source.End : i + 1;
            }
        }

        return first;
    }

    private NodeFlags FlagsToHandDown(RowStore rows, DocumentImpl document) =>
        (flags & NodeFlags.ReadOnly) | (rows.Positions is not null && rows.Positions == document.Positions ? NodeFlags.HasPosition : NodeFlags.None);
}
