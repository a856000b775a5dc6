namespace W3cDom.Tree;

/// <summary>
/// Tells which of two far-apart siblings comes first, by numbers that rise along their chain with wide gaps between them.
/// A node gets its number when it is first compared. Where the gap has no room for it, its neighbours are spread out too, over a
/// stretch that doubles until it is sparse enough. So an insertion costs about log n on average, and a removal nothing.
/// </summary>
internal sealed class SiblingRanks
{
    private readonly Dictionary<NodeImpl, long> ranks = [];

    public bool IsEarlier(NodeImpl first, NodeImpl second)
    {
        lock (ranks)
        {
            // Numbering the second may move the first, so both are read afterwards.
            Number(first);
            Number(second);
            return ranks[first] < ranks[second];
        }
    }

    public void Forget(NodeImpl removed) => ranks.Remove(removed);

    private void Number(NodeImpl node)
    {
        if (ranks.ContainsKey(node))
        {
            return;
        }

        var stretch = new Stretch(node, node, 1);
        long step;
        for (int more = 0; ; more = stretch.Count)
        {
            stretch = Widen(stretch, more);
            step = (RankAfter(stretch) - RankBefore(stretch)) / (stretch.Count + 1);
            if (step > stretch.Count)
            {
                break;
            }
        }

        long rank = RankBefore(stretch);
        for (NodeImpl? next = stretch.First; next is not null && next != stretch.Last.Next; next = next.Next)
        {
            rank += step;
            ranks[next] = rank;
        }
    }

    // Takes in so many more nodes on each side, and then all up to the nearest that has a number.
    private Stretch Widen(Stretch stretch, int more)
    {
        (NodeImpl first, NodeImpl last, int count) = stretch;
        for (int i = 0; first.Previous is { } before && (i < more || !ranks.ContainsKey(before)); i++)
        {
            (first, count) = (before, count + 1);
        }

        for (int i = 0; last.Next is { } after && (i < more || !ranks.ContainsKey(after)); i++)
        {
            (last, count) = (after, count + 1);
        }

        return new Stretch(first, last, count);
    }

    private long RankBefore(Stretch stretch) => stretch.First.Previous is { } before ? ranks[before] : 0;

    private long RankAfter(Stretch stretch) => stretch.Last.Next is { } after ? ranks[after] : long.MaxValue;

    private readonly record struct Stretch(NodeImpl First, NodeImpl Last, int Count);
}
