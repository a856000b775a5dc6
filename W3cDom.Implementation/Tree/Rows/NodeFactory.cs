using System.Runtime.CompilerServices;
using System.Text;
using W3cDom.Syntax;

namespace W3cDom.Tree;

/// <summary>Makes the node that a row stands for, with its own content still untouched.</summary>
internal static class NodeFactory
{
    private const int ShortValue = 64;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NodeImpl FromRow(RowStore rows, int index, in Row row, NodeImpl container, DocumentImpl document)
    {
        NodeType type = row.Type;
        if (type == NodeType.Element)
        {
            bool hasChildren = row.End > index + 1 + row.AttributeCount;
            return new ElementImpl(document, container, rows.NameOf(row), hasChildren ? rows : null, row.AttributeCount > 0 ? rows : null);
        }

        return type == NodeType.Text ? new PlainTextImpl(container, ValueOf(rows, row))
            : type == NodeType.Attribute && !row.HasReferences ? new AttrImpl(container, rows.NameOf(row), ValueOf(rows, row), row.IsDefaulted)
            : LessCommon(rows, index, row, container, document);
    }

    // A short string costs less to make now than to come back for.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static object ValueOf(RowStore rows, in Row row) => row.Length <= ShortValue ? rows.StringOf(row) : rows;

    [MethodImpl(MethodImplOptions.NoInlining)]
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
