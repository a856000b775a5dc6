using System.Runtime.CompilerServices;
using W3cDom.Dtd;
using W3cDom.Syntax;

namespace W3cDom.Tree;

/// <summary>
/// Joins the data of all text and CDATA nodes under a node. Untouched content is read from its rows, until that is done often.
/// </summary>
internal static class TextGathering
{
    private const int OnStack = 512;

    // Most elements that are asked for their text have one piece of it, or none.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static string Under(NodeImpl root, bool withElementContentWhitespace) =>
        root.PlainText ?? InGeneral(root, withElementContentWhitespace);

    [SkipLocalsInit]
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static string InGeneral(NodeImpl root, bool withElementContentWhitespace)
    {
        // Where to leave whitespace out; null to keep all of it.
        ElementContent? skipping = withElementContentWhitespace ? null : root.Document.Declarations?.ElementContent;
        if (OnlyPieceUnder(root) is { } only && (skipping is null || !XmlChars.IsWhitespace(only)))
        {
            return only;
        }

        Unsafe.SkipInit(out StackRoom room);
        var text = new TextBuffer(room);
        AppendNodes(ref text, root, skipping);
        return text.Finish();
    }

    private static string? OnlyPieceUnder(NodeImpl root)
    {
        if (RowsToRead(root) is not { } rows)
        {
            return root.First is PlainTextImpl { Next: null } only ? only.Data : null;
        }

        (int start, int end) = rows.ContentOf(root.RowIndex);
        return end == start + 1 && rows[start].Type == NodeType.Text ? rows.StringOf(rows[start]) : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static RowStore? RowsToRead(NodeImpl node) =>
        node.IsUntouched(out RowStore? rows) && node is ElementImpl && rows.TakeDirectRead() ? rows : null;

    private static void AppendNodes(ref TextBuffer text, NodeImpl root, ElementContent? skipping)
    {
        NodeImpl node = root;
        while (true)
        {
            if (node.Has(NodeFlags.HasData))
            {
                if (node.NodeType is NodeType.Text or NodeType.CDATASection
                    && (skipping is null || !Unsafe.As<TextImpl>(node).IsElementContentWhitespace))
                {
                    text.Append(Unsafe.As<TextImpl>(node).Data);
                }
            }
            else if (RowsToRead(node) is { } rows)
            {
                AppendRows(ref text, rows, (ElementImpl)node, skipping);
            }
            else if (node.First is { } first)
            {
                node = first;
                continue;
            }

            while (node != root && node.Next is null)
            {
                node = node.Parent!;
            }

            if (node == root)
            {
                return;
            }

            node = node.Next!;
        }
    }

    private static void AppendRows(ref TextBuffer text, RowStore rows, ElementImpl element, ElementContent? skipping)
    {
        (int start, int end) = rows.ContentOf(element.RowIndex);
        (int End, bool SkipsWhitespace) current = (end, skipping?.IsIn(element.QName) == true);
        Stack<(int, bool)>? outer = null;
        for (int i = start; i < end; i++)
        {
            while (i >= current.End)
            {
                current = outer!.Pop();
            }

            ref readonly Row row = ref rows[i];
            if (row.Type == NodeType.Element)
            {
                bool skipsWhitespace = skipping?.IsIn(rows.NameOf(row)) == true;
                if (skipsWhitespace != current.SkipsWhitespace)
                {
                    (outer ??= []).Push(current);
                    current = (row.End, skipsWhitespace);
                }

                i += row.AttributeCount;
            }
            else if (row.Type == NodeType.CDATASection
                || (row.Type == NodeType.Text && !(current.SkipsWhitespace && XmlChars.IsWhitespace(rows.ValueOf(row)))))
            {
                text.Append(rows.ValueOnwardsOf(row), rows.ValueOf(row).Length);
            }
        }
    }

    [InlineArray(OnStack)]
    private struct StackRoom
    {
        private char first;
    }
}
