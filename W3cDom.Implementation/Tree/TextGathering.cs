using System.Diagnostics.CodeAnalysis;
using System.Text;
using W3cDom.Dtd;
using W3cDom.Syntax;

namespace W3cDom.Tree;

/// <summary>Joins the data of all text and CDATA nodes under a node. Untouched content is read from its rows, and stays untouched.</summary>
internal static class TextGathering
{
    public static string Under(NodeImpl root, bool withElementContentWhitespace)
    {
        // The DTD that says which whitespace to leave out; null to keep all of it.
        Declarations? dtd = withElementContentWhitespace ? null : root.Document.Declarations;
        if (dtd is null && OnlyText(root) is { } only)
        {
            return only;
        }

        var text = new StringBuilder();
        for (NodeImpl? node = root; node is not null;)
        {
            if (IsUntouchedElement(node, out RowStore? rows))
            {
                AppendRows(text, rows, (ElementImpl)node, dtd);
                node = node.FollowingSubtree(root);
                continue;
            }

            if (node != root && node is TextImpl piece && (dtd is null || !piece.IsElementContentWhitespace))
            {
                text.Append(piece.Data);
            }

            node = node.Following(root);
        }

        return text.ToString();
    }

    // Most elements that are asked for their text have just one piece of it.
    private static string? OnlyText(NodeImpl root)
    {
        if (!IsUntouchedElement(root, out RowStore? rows))
        {
            return root.First is TextImpl { Next: null } only ? only.Data : null;
        }

        (int start, int end) = rows.ContentOf(root.RowIndex);
        return end == start + 1 && rows[start].Type == NodeType.Text ? rows.StringOf(rows[start]) : null;
    }

    private static bool IsUntouchedElement(NodeImpl node, [NotNullWhen(true)] out RowStore? rows) => node.IsUntouched(out rows) && node is ElementImpl;

    private static void AppendRows(StringBuilder text, RowStore rows, ElementImpl element, Declarations? dtd)
    {
        (int start, int end) = rows.ContentOf(element.RowIndex);
        (int End, bool SkipsWhitespace) current = (end, dtd?.FindElement(element.TagName)?.HasElementContent == true);
        var outer = new Stack<(int, bool)>();
        for (int i = start; i < end; i++)
        {
            while (i >= current.End)
            {
                current = outer.Pop();
            }

            ref readonly Row row = ref rows[i];
            if (row.Type == NodeType.Element && dtd is not null)
            {
                outer.Push(current);
                current = (row.End, dtd.FindElement(rows.NameOf(row).Text)?.HasElementContent == true);
            }
            else if (row.Type == NodeType.CDATASection || (row.Type == NodeType.Text && !(current.SkipsWhitespace && XmlChars.IsWhitespace(rows.ValueOf(row)))))
            {
                text.Append(rows.StringOf(row));
            }
        }
    }
}
