using W3cDom.Syntax;

namespace W3cDom.Tree;

/// <summary>
/// The elements of a <c>GetElementsByTagName</c> list. They lie in an array with a gap where the last one came or went,
/// so that an edit near it, as a loop over the list makes, takes constant time.
/// </summary>
internal sealed class MatchCache : TreeCache
{
    private readonly PagedList items = new();
    private int gapStart;
    private int gapLength;

    public MatchCache(NodeImpl root, NameTest test)
        : base(root)
    {
        Test = test;
        Cost = Collect(root, items);
    }

    public NameTest Test { get; }

    public int Count => items.Count - gapLength;

    public ElementImpl? Item(int index) => (uint)index < (uint)Count ? items[index < gapStart ? index : index + gapLength] : null;

    protected override void FollowInsertion(NodeImpl subtree)
    {
        PagedList coming = MatchesIn(subtree);
        if (coming.Count > 0)
        {
            OpenGap(IndexOfFirstFrom(subtree.FollowingSubtree(Root)), coming.Count);
        }

        for (int i = 0; i < coming.Count; i++)
        {
            PutInGap(coming[i]);
        }
    }

    protected override void FollowRemoval(NodeImpl subtree)
    {
        PagedList leaving = MatchesIn(subtree);
        if (leaving.Count > 0)
        {
            // They are neighbours in the list, since it is in document order.
            RemoveRun(leaving[0], leaving.Count);
        }
    }

    protected override void FollowRenaming(ElementImpl element, NodeName oldName)
    {
        Spend(1);
        (bool matched, bool matches) = (Test.Matches(oldName), Test.Matches(element.QName));
        if (matched && !matches)
        {
            RemoveRun(element, 1);
        }
        else if (matches && !matched)
        {
            OpenGap(IndexOfFirstFrom(element.Following(Root)), 1);
            PutInGap(element);
        }
    }

    // The place in the list of the first match at or after a node.
    private int IndexOfFirstFrom(NodeImpl? node)
    {
        var search = new ElementSearch(Root, NodeType.Element, Test.Matches);
        while (node is not null && !(node is ElementImpl element && search.Wants(element.QName)))
        {
            node = search.After(node);
        }

        Spend(search.Steps + (node is null ? Count - gapStart : 0));
        return node is null ? Count : IndexOf((ElementImpl)node);
    }

    // The gap grows with the list, so that each new match costs constant time on average.
    private void OpenGap(int index, int length)
    {
        if (gapLength < length)
        {
            MoveGap(Count);
            for (int wanted = length + (Count / 2); gapLength < wanted; gapLength++)
            {
                items.Add(null);
            }
        }

        MoveGap(index);
    }

    private void PutInGap(ElementImpl? element)
    {
        items[gapStart++] = element;
        gapLength--;
    }

    private void RemoveRun(ElementImpl? first, int count)
    {
        MoveGap(IndexOf(first));
        for (int i = 0; i < count; i++)
        {
            items[gapStart + gapLength++] = null;
        }
    }

    private long Collect(NodeImpl under, PagedList matches)
    {
        var search = new ElementSearch(under, NodeType.Element, Test.Matches);
        for (ElementImpl? element = search.After(under); element is not null; element = search.After(element))
        {
            if (search.Wants(element.QName))
            {
                matches.Add(element);
            }
        }

        return search.Steps;
    }

    private PagedList MatchesIn(NodeImpl subtree)
    {
        var matches = new PagedList();
        if (subtree is ElementImpl element && Test.Matches(element.QName))
        {
            matches.Add(element);
        }

        Spend(Collect(subtree, matches));
        return matches;
    }

    // Looks outwards from the gap. The element is known to be in the list.
    private int IndexOf(ElementImpl? element)
    {
        int distance = 0;
        while (Item(gapStart + distance) != element && Item(gapStart - distance) != element)
        {
            distance++;
        }

        Spend(distance);
        return Item(gapStart + distance) == element ? gapStart + distance : gapStart - distance;
    }

    private void MoveGap(int index)
    {
        for (; gapStart < index; gapStart++)
        {
            Swap(gapStart, gapStart + gapLength);
        }

        for (; gapStart > index; gapStart--)
        {
            Swap(gapStart - 1, gapStart - 1 + gapLength);
        }
    }

    private void Swap(int a, int b) => (items[a], items[b]) = (items[b], items[a]);
}
