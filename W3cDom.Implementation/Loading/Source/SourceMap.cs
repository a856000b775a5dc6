namespace W3cDom.Loading;

/// <summary>
/// Where each row was in the text that the tokenizer saw. An <i>anchor</i> is a tag, comment, CDATA section, processing instruction or
/// kept reference that stands in the document itself, and has a span of its own. What lies between two anchors is a <i>run</i> of
/// characters and replaced references. A run mostly makes one text node. Through entities it can make several nodes or none, and they
/// all have the run's span. Attributes, and nodes further inside an entity, have no span.
/// </summary>
internal sealed class SourceMap
{
    private readonly List<SourceSpan> spans = [default];

    // The runs that made several nodes, by their starts; and the starts of those that made none, by their ends.
    private readonly Dictionary<int, int> sizes = [];
    private readonly Dictionary<int, int> silentRuns = [];
    private readonly List<int> rowsOfRun = [];

    // The rows of the open anchors, and how many references, and elements from entities, are open inside them.
    private readonly Stack<int> open = [];
    private int openInEntities;
    private int runStart;

    /// <summary>The doctype has no row. <see cref="Finish"/> gives it the number after the last.</summary>
    public SourceSpan Doctype { get; set; }

    public int Count => spans.Count;

    public SourceSpan this[int row] => spans[row];

    public int NodesInRunAt(int start) => sizes.Count == 0 ? 1 : sizes.GetValueOrDefault(start, 1);

    public SourceSpan SilentRunBefore(int end) => silentRuns.TryGetValue(end, out int start) ? new SourceSpan(start, end) : default;

    /// <summary>Records a node's row.</summary>
    /// <param name="token">Where its token is; empty for text, and for what stands in an entity.</param>
    public void Add(int row, SourceSpan token)
    {
        FillUpTo(row);
        spans.Add(token);
        if (!token.IsEmpty)
        {
            EndRun(token);
        }
        else if (openInEntities == 0)
        {
            rowsOfRun.Add(row);
        }
    }

    /// <summary>Says that the content of the node that was added last follows.</summary>
    public void Open(bool isReference)
    {
        if (isReference || spans[^1].IsEmpty)
        {
            openInEntities++;
        }
        else
        {
            open.Push(spans.Count - 1);
        }
    }

    public void Close(SourceSpan endTag)
    {
        if (openInEntities > 0)
        {
            openInEntities--;
            return;
        }

        EndRun(endTag);
        if (open.TryPop(out int row))
        {
            spans[row] = spans[row] with { End = endTag.End };
        }
    }

    public void Finish(int rowCount)
    {
        FillUpTo(rowCount);
        spans.Add(Doctype);
        spans.TrimExcess();
    }

    private void FillUpTo(int row)
    {
        while (spans.Count < row)
        {
            spans.Add(default);
        }
    }

    private void EndRun(SourceSpan anchor)
    {
        foreach (int row in rowsOfRun)
        {
            spans[row] = new SourceSpan(runStart, anchor.Start);
        }

        if (rowsOfRun.Count > 1)
        {
            sizes[runStart] = rowsOfRun.Count;
        }
        else if (rowsOfRun.Count == 0 && runStart < anchor.Start && open.Count > 0)
        {
            silentRuns[anchor.Start] = runStart;
        }

        rowsOfRun.Clear();
        runStart = anchor.End;
    }
}
