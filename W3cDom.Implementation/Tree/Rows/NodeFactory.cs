using System.Runtime.CompilerServices;
using System.Text;
using W3cDom.Syntax;

namespace W3cDom.Tree;

/// <summary>Makes the node that a row stands for, with its own content still untouched.</summary>
internal static class NodeFactory
{
    private const int MadeAtOnce = 64;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NodeImpl Child(RowStore rows, int index, in Row row, NodeImpl container, DocumentImpl document) => row.Type == NodeType.Element
        ? new ElementImpl(
            document, container, rows.NameOf(row), row.HasContent(index) ? rows : null, new(row.AttributeCount > 0 ? rows : null))
        : NonElement(rows, row, container, document);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NodeImpl NonElement(RowStore rows, in Row row, NodeImpl container, DocumentImpl document) =>
        row.Type == NodeType.Text ? new PlainTextImpl(container, ValueOf(rows, row)) : LessCommon(rows, row, container, document);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static AttrImpl Attribute(RowStore rows, int index, ElementImpl element)
    {
        ref readonly Row row = ref rows[index];
        return row.HasReferences
            ? AttributeWithReferences(rows, index, element)
            : new AttrImpl(element, rows.NameOf(row), ValueOf(rows, row), row.IsDefaulted);
    }

    // A short string costs less to make now than to come back for. So does a long one that is going to be read.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static object ValueOf(RowStore rows, in Row row) =>
        row.Length <= MadeAtOnce || (rows.ReadAhead.WantsLongValues && row.Length != Row.WholePage) ? rows.StringOf(row) : rows;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static NodeImpl LessCommon(RowStore rows, in Row row, NodeImpl container, DocumentImpl document) => row.Type switch
    {
        NodeType.CDATASection => new CDATASectionImpl(container, ValueOf(rows, row)),
        NodeType.Comment => new CommentImpl(container, ValueOf(rows, row)),
        NodeType.ProcessingInstruction => new ProcessingInstructionImpl(container, rows.NameOf(row).Text, ValueOf(rows, row)),
        _ => new EntityReferenceImpl(document, container, rows.NameOf(row).Text, rows),
    };

    private static AttrImpl AttributeWithReferences(RowStore rows, int index, ElementImpl element)
    {
        var attribute = new AttrImpl(element, rows.NameOf(rows[index]), null, rows[index].IsDefaulted);
        attribute.Set(NodeFlags.ReadOnly, element.IsReadOnly);
        ReadOnlySpan<byte> value = rows.ValueOf(rows[index]);
        int done = 0;
        foreach (ReferenceSpan span in rows.ReferencesIn(index))
        {
            AppendText(attribute, value[done..span.Start]);
            var reference = new EntityReferenceImpl(element.Document, attribute, span.Name, null);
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
