using System.Runtime.CompilerServices;

namespace W3cDom.Tree;

/// <summary>
/// Makes linked nodes from rows. Each loop returns the first node, and no other thread can see them until that is stored.
/// Children and descendants have a loop each because the JIT tunes a method to its first callers, which never read ahead.
/// </summary>
internal static class ChainFactory
{
    public static NodeImpl? Attributes(RowStore rows, ElementImpl element) =>
        Attributes(rows, rows[element.RowIndex].AttributeCount, element, FlagsToHandDown(element, rows, element.Document));

    /// <summary>Makes the children of a row, as children of <paramref name="parent"/>.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static NodeImpl? Children(RowStore rows, int parentRow, NodeImpl parent)
    {
        DocumentImpl document = parent.Document;
        NodeFlags given = FlagsToHandDown(parent, rows, document) | NodeFlags.HasParent;
        NodeImpl? first = null;
        NodeImpl? last = null;
        for ((int i, int end) = rows.ContentOf(parentRow); i < end;)
        {
            ref readonly Row source = ref rows[i];
            last = NodeFactory.Child(rows, i, source, parent, document).PlaceAfter(last, i, given);
            first ??= last;
            i = source.After(i);
        }

        return first;
    }

    // Entity references keep their content untouched: it is read-only, and so gets other flags.
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static NodeImpl? Descendants(RowStore rows, NodeImpl top, Reach reach)
    {
        DocumentImpl document = top.Document;
        NodeFlags given = FlagsToHandDown(top, rows, document) | NodeFlags.HasParent;
        (int i, int end) = rows.ContentOf(top.RowIndex);
        (NodeImpl parent, int parentEnd) = (top, end);
        NodeImpl? first = null;
        NodeImpl? last = null;
        while (i < end)
        {
            while (i == parentEnd)
            {
                (last, parent) = (parent, parent.Parent!);
                parentEnd = rows[parent.RowIndex].End;
            }

            ref readonly Row source = ref rows[i];
            ElementImpl? element = source.Type == NodeType.Element
                ? new ElementImpl(document, parent, rows.NameOf(source), null, default)
                : null;
            NodeImpl node = element ?? NodeFactory.NonElement(rows, source, parent, document);
            if (last is null && parent != top)
            {
                parent.TakeFirstChild(node);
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
                element.AttributeSlot = reach == Reach.DescendantsAndAttributes
                    ? new(Attributes(rows, source.AttributeCount, element, given & ~NodeFlags.HasParent))
                    : new(rows);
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
    private static NodeImpl? Attributes(RowStore rows, int count, ElementImpl element, NodeFlags given)
    {
        NodeImpl? first = null;
        NodeImpl? last = null;
        for (int i = element.RowIndex + 1, end = i + count; i < end; i++)
        {
            last = NodeFactory.Attribute(rows, i, element).PlaceAfter(last, i, given);
            first ??= last;
        }

        return first;
    }

    private static NodeFlags FlagsToHandDown(NodeImpl parent, RowStore rows, DocumentImpl document)
    {
        bool hasPositions = rows.Positions is not null && rows.Positions == document.Positions;
        NodeFlags readOnly = parent.IsReadOnly ? NodeFlags.ReadOnly : NodeFlags.None;
        return rows.Marks | readOnly | (hasPositions ? NodeFlags.HasPosition : NodeFlags.None);
    }
}
