namespace W3cDom.Playground;

/// <summary>What happened to the nodes between two pictures.</summary>
internal static class Changes
{
    public static Change[] Between(Row[] before, Row[] after)
    {
        Dictionary<int, Row> old = before.ToDictionary(row => row.Id);
        HashSet<int> reordered = Reordered(before, after, old);
        return [.. after.Select(row => KindOf(row) is { } kind ? new Change(row.Id, kind, row.Label) : null).OfType<Change>()];

        // Of a new subtree only the top is marked.
        string? KindOf(Row row) => old.GetValueOrDefault(row.Id) switch
        {
            null => row.Holder == 0 ? "new" : old.ContainsKey(row.Holder) ? "added" : null,
            var was when was.Holder != row.Holder => row.Holder == 0 ? "removed" : was.Holder == 0 ? "added" : "moved",
            _ when reordered.Contains(row.Id) => "moved",
            var was when (was.Name, was.Namespace, was.Value) != (row.Name, row.Namespace, row.Value) => "changed",
            var was => was.Notes.SequenceEqual(row.Notes) ? null : "changed",
        };
    }

    // Among the children that a parent has kept, those that are outside a longest run in the old order have moved.
    private static HashSet<int> Reordered(Row[] before, Row[] after, Dictionary<int, Row> old)
    {
        Dictionary<int, int> oldPlace = before.Index().ToDictionary(seen => seen.Item.Id, seen => seen.Index);
        IEnumerable<Row> stayed = after.Where(
            row => row.Holder != 0 && !row.IsMember && old.GetValueOrDefault(row.Id)?.Holder == row.Holder);
        return [.. stayed.GroupBy(row => row.Holder, row => row.Id).SelectMany(children => OutOfOrder([.. children], oldPlace))];
    }

    private static HashSet<int> OutOfOrder(int[] ids, Dictionary<int, int> oldPlace)
    {
        // The best run of each length so far is the one that ends earliest.
        List<int> ends = [];
        List<Run> runs = [];
        foreach (int id in ids)
        {
            int length = ~ends.BinarySearch(oldPlace[id]);
            var run = new Run(id, length == 0 ? null : runs[length - 1]);
            if (length == ends.Count)
            {
                ends.Add(oldPlace[id]);
                runs.Add(run);
            }
            else if (id != ids[^1])
            {
                // Of two equal readings the one wins in which the last child moved, as appending is the commonest move.
                (ends[length], runs[length]) = (oldPlace[id], run);
            }
        }

        HashSet<int> moved = [.. ids];
        for (Run? run = runs[^1]; run is not null; run = run.Before)
        {
            moved.Remove(run.Last);
        }

        return moved;
    }

    private sealed record Run(int Last, Run? Before);
}
