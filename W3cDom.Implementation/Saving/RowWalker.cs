using W3cDom.Syntax;
using W3cDom.Tree;
using W3cDom.Writing;

namespace W3cDom.Saving;

/// <summary>
/// Hands untouched content to the writer straight from its rows, making no nodes, and no strings for text or attributes.
/// It only walks: the rules are the writer's and <see cref="DtdEffects"/>'s, as they are for nodes.
/// </summary>
internal sealed class RowWalker(MarkupWriter writer, DtdEffects dtd)
{
    // The end rows of the open elements. The first is that of the node whose content this is.
    private int[] ends = new int[16];
    private int depth;
    private RowStore? store;

    // The row that is being written, to name it if that fails, or at which to go on after a pause; 0 for none.
    private int position;

    public bool IsActive => depth > 0;

    /// <summary>Whether a reference may stay one depends on the nodes around it, so rows that hold any are written as nodes.</summary>
    public static bool CanWalk(RowStore rows) => !rows.HasReferences;

    /// <summary>Starts on the content of an element whose attributes have been written.</summary>
    public void Start(RowStore rows, int element, NodeName name)
    {
        store = rows;
        (int start, int end) = rows.ContentOf(element);
        Open(rows, name, start, end);
        position = start;
    }

    /// <summary>Writes on, up to the end tag of that element. True means that it paused for a flush.</summary>
    public bool WriteSome()
    {
        RowStore rows = store!;
        for (int i = position; ;)
        {
            for (; i == ends[depth - 1]; writer.EndElement())
            {
                if (--depth == 0)
                {
                    position = 0;
                    return false;
                }
            }

            position = i;
            if (writer.ShouldFlush)
            {
                return true;
            }

            ref readonly Row row = ref rows[i];
            if (row.Type == NodeType.Element)
            {
                i = WriteStartTag(rows, i, row);
                continue;
            }

            if (row.Type != NodeType.Text)
            {
                WriteOther(rows, row);
            }
            else if (!writer.IsIndenting)
            {
                writer.Text(rows.ValueOf(row));
            }

            i++;
        }
    }

    public void WriteAttributes(RowStore rows, int element, ElementEffects? effects)
    {
        int resume = position;
        for (int i = element + 1, end = i + rows[element].AttributeCount; i < end; i++)
        {
            position = i;
            ref readonly Row row = ref rows[i];
            if (!row.IsDefaulted || effects?.TrySupply(writer, rows.NameOf(row), rows.StringOf(row)) != true)
            {
                writer.ParsedAttribute(rows.NameOf(row), rows.ValueOf(row));
            }
        }

        position = resume;
    }

    /// <summary>The node for the row that is being written, made now; <paramref name="node"/> itself if there is none.</summary>
    public NodeImpl NodeAt(NodeImpl node)
    {
        while (position != 0 && node.RowIndex != position && node is ElementImpl element)
        {
            NodeImpl? inner = element.First is { } first && first.RowIndex <= position && IsActive ? first : element.FirstAttribute;
            while (inner!.Next is { } next && next.RowIndex <= position)
            {
                inner = next;
            }

            node = inner;
        }

        return node;
    }

    private int WriteStartTag(RowStore rows, int index, in Row row)
    {
        NodeName name = rows.NameOf(row);
        writer.StartElement(name);
        ElementEffects? effects = dtd.For(name);
        if (row.AttributeCount > 0)
        {
            WriteAttributes(rows, index, effects);
        }

        effects?.ImplyMissing(writer, null);
        int start = row.ContentStart(index);
        if (start == row.End)
        {
            writer.EndElement();
        }
        else
        {
            Open(rows, name, start, row.End);
        }

        return start;
    }

    private void Open(RowStore rows, NodeName name, int start, int end)
    {
        writer.CloseStartTag();
        if (writer.IsIndenting && (!HoldsOnlyMarkup(rows, start, end) || dtd.DeclaresMixed(name)))
        {
            writer.KeepWhitespace();
        }

        if (depth == ends.Length)
        {
            Array.Resize(ref ends, depth * 2);
        }

        ends[depth++] = end;
    }

    private void WriteOther(RowStore rows, in Row row)
    {
        switch (row.Type)
        {
            case NodeType.CDATASection:
                writer.CData(rows.StringOf(row));
                break;
            case NodeType.Comment:
                writer.Comment(rows.StringOf(row));
                break;
            default:
                writer.ProcessingInstruction(rows.NameOf(row).Text, rows.StringOf(row));
                break;
        }
    }

    private static bool HoldsOnlyMarkup(RowStore rows, int start, int end)
    {
        bool hasMarkup = false;
        for (int i = start; i < end; i = rows[i].After(i))
        {
            ref readonly Row row = ref rows[i];
            if (row.Type == NodeType.Text ? !XmlChars.IsWhitespace(rows.ValueOf(row)) : row.Type == NodeType.CDATASection)
            {
                return false;
            }

            hasMarkup |= row.Type != NodeType.Text;
        }

        return hasMarkup;
    }
}
