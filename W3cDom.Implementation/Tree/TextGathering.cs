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
        // The DTD that says which whitespace to leave out; null to keep all of it.
        Declarations? dtd = !withElementContentWhitespace && root.Document.Declarations is { Elements.Count: > 0 } own ? own : null;
        if (OnlyPieceUnder(root) is { } only && (dtd is null || !XmlChars.IsWhitespace(only)))
        {
            return only;
        }

        Unsafe.SkipInit(out StackRoom room);
        var text = new TextBuffer(room);
        AppendNodes(ref text, root, dtd);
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

    private static void AppendNodes(ref TextBuffer text, NodeImpl root, Declarations? dtd)
    {
        var skipping = new ElementContent(dtd);
        NodeImpl node = root;
        while (true)
        {
            if (node.Has(NodeFlags.HasData))
            {
                if (node.NodeType is NodeType.Text or NodeType.CDATASection
                    && (dtd is null || !skipping.LeavesOut(Unsafe.As<TextImpl>(node))))
                {
                    text.Append(Unsafe.As<TextImpl>(node).Data);
                }
            }
            else if (RowsToRead(node) is { } rows)
            {
                AppendRows(ref text, rows, (ElementImpl)node, ref skipping);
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

    private static void AppendRows(ref TextBuffer text, RowStore rows, ElementImpl element, ref ElementContent skipping)
    {
        (int start, int end) = rows.ContentOf(element.RowIndex);
        (int End, bool SkipsWhitespace) current = (end, skipping.IsIn(element.QName));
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
                bool skipsWhitespace = skipping.IsIn(rows.NameOf(row));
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

    /// <summary>Tells where a DTD allows only elements. Texts in a row mostly have one parent, so the last answer is kept.</summary>
    private struct ElementContent(Declarations? dtd)
    {
        private NodeName? lastName;
        private bool lastAnswer;

        public bool IsIn(NodeName element)
        {
            if (dtd is not null && element != lastName)
            {
                (lastName, lastAnswer) = (element, dtd.FindElement(element.Text)?.HasElementContent == true);
            }

            return lastAnswer;
        }

        public bool LeavesOut(TextImpl text) =>
            text is PlainTextImpl && XmlChars.IsWhitespace(text.Data) && Expanded.Parent(text) is ElementImpl parent && IsIn(parent.QName);
    }
}
