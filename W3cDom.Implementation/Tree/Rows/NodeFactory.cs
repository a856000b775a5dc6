using System.Runtime.CompilerServices;
using System.Text;
using W3cDom.Syntax;

namespace W3cDom.Tree;

/// <summary>Makes the node that a row stands for, with its own content still untouched.</summary>
internal static class NodeFactory
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NodeImpl FromRow(RowStore rows, int index, in Row row, NodeImpl container, DocumentImpl document)
    {
        switch (row.Type)
        {
            case NodeType.Text:
                return new PlainTextImpl(container, rows);
            case NodeType.Element:
                bool hasChildren = row.End > index + 1 + row.AttributeCount;
                return new ElementImpl(document, container, rows.NameOf(row), hasChildren ? rows : null, row.AttributeCount > 0 ? rows : null);
            case NodeType.Attribute when !row.HasReferences:
                return new AttrImpl(container, rows.NameOf(row), rows, row.IsDefaulted);
            default:
                return LessCommon(rows, index, row, container, document);
        }
    }

    private static NodeImpl LessCommon(RowStore rows, int index, in Row row, NodeImpl container, DocumentImpl document) => row.Type switch
    {
        NodeType.CDATASection => new CDATASectionImpl(container, rows),
        NodeType.Comment => new CommentImpl(container, rows),
        NodeType.ProcessingInstruction => new ProcessingInstructionImpl(container, rows.NameOf(row).Text, rows),
        NodeType.EntityReference => new EntityReferenceImpl(document, container, rows.NameOf(row).Text, rows),
        _ => AttributeWithReferences(rows, index, container, document),
    };

    private static AttrImpl AttributeWithReferences(RowStore rows, int index, NodeImpl element, DocumentImpl document)
    {
        var attribute = new AttrImpl(element, rows.NameOf(rows[index]), null, rows[index].IsDefaulted);
        attribute.Set(NodeFlags.ReadOnly, element.IsReadOnly);
        ReadOnlySpan<byte> value = rows.ValueOf(rows[index]);
        int done = 0;
        foreach (ReferenceSpan span in rows.ReferencesIn(index))
        {
            AppendText(attribute, value[done..span.Start]);
            var reference = new EntityReferenceImpl(document, attribute, span.Name, null);
            AppendText(reference, value.Slice(span.Start, span.Length));
            attribute.AppendNew(reference);
            done = span.Start + span.Length;
        }

        AppendText(attribute, value[done..]);
        return attribute;
    }

    private static void AppendText(NodeImpl parent, ReadOnlySpan<byte> utf8)
    {
        if (!utf8.IsEmpty)
        {
            parent.AppendNew(new PlainTextImpl(parent, Encoding.UTF8.GetString(utf8)));
        }
    }
}
