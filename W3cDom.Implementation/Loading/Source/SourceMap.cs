using System.Runtime.CompilerServices;

namespace W3cDom.Loading;

/// <summary>
/// Where each row was in the text that the tokenizer saw. An <i>anchor</i> is a tag, comment, CDATA section, processing instruction or
/// kept reference that stands in the document itself, and has a span of its own. What lies between two anchors is a <i>run</i> of
/// characters and replaced references. A run mostly makes one text node. Through entities it can make several nodes or none, and they
/// all have the run's span. Attributes, and nodes further inside an entity, have no span.
/// </summary>
internal sealed class SourceMap
{
    private readonly SpanTable spans = new();

    // The runs that made several nodes, by their starts; and the starts of those that made none, by their ends.
    private Dictionary<int, int>? sizes;
    private Dictionary<int, int>? silentRuns;

    // The innermost open anchor, and the last row of the current run; 0 for none. Until its end is known, the End of each
    // such row holds the row before it in its chain.
    private int open;
    private int lastOfRun;
    private int runStart;

    // How many references, and elements from entities, are open inside the innermost anchor.
    private int openInEntities;

    /// <summary>The doctype has no row. <see cref="Finish"/> gives it the number after the last.</summary>
    public SourceSpan Doctype { get; set; }

    public int Count { get; private set; }

    public SourceSpan this[int row] => spans[row];

    public int NodesInRunAt(int start) => sizes?.GetValueOrDefault(start, 1) ?? 1;

    public SourceSpan SilentRunBefore(int end) =>
        silentRuns is not null && silentRuns.TryGetValue(end, out int start) ? new SourceSpan(start, end) : default;

    /// <summary>Records a node's row.</summary>
    /// <param name="token">Where its token is; empty for text, and for what stands in an entity.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int row, SourceSpan token)
    {
        spans.MakeRoomFor(row);
        if (!token.IsEmpty)
        {
            spans[row] = token;
            EndRun(token);
        }
        else if (openInEntities == 0)
        {
            spans[row] = new SourceSpan(runStart, lastOfRun);
            lastOfRun = row;
        }
    }

    /// <summary>Records the row of a node whose content follows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Open(int row, SourceSpan token, bool isReference)
    {
        Add(row, token);
        if (isReference || token.IsEmpty)
        {
            openInEntities++;
        }
        else
        {
            spans[row] = token with { End = open };
            open = row;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Close(SourceSpan endTag)
    {
        if (openInEntities > 0)
        {
            openInEntities--;
            return;
        }

        EndRun(endTag);
        open = SetEnd(open, endTag.End);
    }

    public void Finish(int rowCount)
    {
        spans.MakeRoomFor(rowCount);
        spans[rowCount] = Doctype;
        Count = rowCount + 1;
    }

    // Returns the row before this one in its chain.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SetEnd(int row, int end)
    {
        ref SourceSpan span = ref spans[row];
        int before = span.End;
        span = span with { End = end };
        return before;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void EndRun(SourceSpan anchor)
    {
        int size = 0;
        for (; lastOfRun != 0; size++)
        {
            lastOfRun = SetEnd(lastOfRun, anchor.Start);
        }

        if (size > 1)
        {
            (sizes ??= [])[runStart] = size;
        }
        else if (size == 0 && runStart < anchor.Start && open != 0)
        {
            (silentRuns ??= [])[anchor.Start] = runStart;
        }

        runStart = anchor.End;
    }
}
