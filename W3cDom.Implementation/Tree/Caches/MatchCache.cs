using W3cDom.Syntax;

namespace W3cDom.Tree;

/// <summary>
/// The elements of a <c>GetElementsByTagName</c> list. They lie in an array with a gap where the last one came or went,
/// so that an edit near it, as a loop over the list makes, takes constant time.
/// </summary>
internal sealed class MatchCache : CachedSearch
{
    private readonly PagedList items = new();
    private readonly DocumentImpl document;
    private readonly long version;
    private int gapStart;
    private int gapLength;

    public MatchCache(NodeImpl root, NameTest test)
        : base(root)
    {
        Test = test;
        document = root.Document;
        version = document.Version;
        Cost = Collect(root, items);
    }

    public NameTest Test { get; }

    public int Count => items.Count - gapLength;

    public bool IsFollowing { get; set; }

    /// <summary>Whether the result still holds: it follows the edits, or there has been none.</summary>
    public bool IsCurrent => IsFollowing || (document.Version == version && Root.Document == document);

    public ElementImpl? Item(int index) => (uint)index < (uint)Count ? items[index < gapStart ? index : index + gapLength] : null;

    /// <summary>Follows an element's coming, going or renaming, or an adoption. False if it can follow no further.</summary>
    public bool Follow(in Change change)
    {
        NodeImpl node = change.Node;
        if (change.Kind == ChangeKind.Adopted || !Covers(node.Parent))
        {
            // The document must not keep a subtree that has left it alive through a search that is rooted there.
            return !(change.Kind is ChangeKind.Removing or ChangeKind.Adopted && IsUnder(Root, node));
        }

        if (change.Kind == ChangeKind.Renamed)
        {
            FollowRenaming((ElementImpl)node, change.OldName!);
        }
        else if (MatchesIn(node) is { Count: > 0 } matches)
        {
            // They are neighbours in the list, since it is in document order.
            if (change.Kind == ChangeKind.Added)
            {
                InsertRun(matches);
            }
            else
            {
                RemoveRun(matches[0]!, matches.Count);
            }
        }

        return true;
    }

    private void FollowRenaming(ElementImpl element, NodeName oldName)
    {
        (bool matched, bool matches) = (Test.Matches(oldName), Test.Matches(element.QName));
        if (matched && !matches)
        {
            RemoveRun(element, 1);
        }
        else if (matches && !matched)
        {
            OpenGap(PlaceOf(element), 1);
            PutInGap(element);
        }
    }

    private void InsertRun(PagedList coming)
    {
        OpenGap(PlaceOf(coming[0]!), coming.Count);
        for (int i = 0; i < coming.Count; i++)
        {
            PutInGap(coming[i]);
        }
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

    private void RemoveRun(ElementImpl first, int count)
    {
        MoveGap(PlaceOf(first));
        for (int i = 0; i < count; i++)
        {
            items[gapStart + gapLength++] = null;
        }
    }

    private long Collect(NodeImpl under, PagedList matches)
    {
        var search = new ElementSearch<NameTest>(under, Test);
        for (ElementImpl? element = search.After(under); element is not null; element = search.After(element))
        {
            if (search.Wants(element.QName))
            {
                matches.Add(element);
            }
        }

        return search.Steps;
    }

    private PagedList? MatchesIn(NodeImpl subtree)
    {
        bool matchesItself = subtree is ElementImpl element && Test.Matches(element.QName);
        bool hasContent = subtree.HasMadeChildren || subtree.IsUntouched(out _);
        PagedList? matches = matchesItself || hasContent ? new PagedList() : null;
        if (matchesItself)
        {
            matches!.Add((ElementImpl)subtree);
        }

        Spend(hasContent ? Collect(subtree, matches!) : 0);
        return matches;
    }

    // The index of the first item that is not before the element. Most edits are beside the gap, so the search widens from there.
    private int PlaceOf(ElementImpl element)
    {
        bool IsBefore(int index) => Item(index) is { } item && item != element && TreeOrder.Compare(item, element) < 0;

        (int low, int high) = (gapStart, gapStart);
        for (int step = 1; low > 0 && Item(low) != element && !IsBefore(low - 1); step *= 2)
        {
            (low, high) = (Math.Max(low - step, 0), low - 1);
        }

        for (int step = 1; IsBefore(high); step *= 2)
        {
            (low, high) = (high + 1, Math.Min(high + step, Count));
        }

        while (low < high)
        {
            int middle = low + ((high - low) / 2);
            (low, high) = IsBefore(middle) ? (middle + 1, high) : (low, middle);
        }

        Spend(Math.Abs(low - gapStart));
        return low;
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
