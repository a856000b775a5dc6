using W3cDom.Tree;

namespace W3cDom.Ranges;

/// <summary>
/// Deleting and extracting a range's content: sections 2.6 and 2.7. All checks come first. Mutation listeners then hear of the
/// removals, and if one has run, the content is found and checked again. No listener runs during the edit itself.
/// </summary>
internal static class Cutting
{
    public static void Delete(Boundaries range) => Cut(range, Prepare(range, keeps: false), into: null);

    public static IDocumentFragment Extract(Boundaries range)
    {
        Selection selection = Prepare(range, keeps: true);
        var builder = new FragmentBuilder(selection);
        Cut(range, selection, builder);
        builder.AnnounceCopies();
        return builder.Fragment;
    }

    /// <summary>True if the program's code has run.</summary>
    public static bool WarnOfRemovals(Selection selection) =>
        selection.WholeNodes.Aggregate(false, (hasRun, node) => node.WarnOfRemoval() | hasRun);

    /// <summary>Removes content that has been checked, and collapses the range.</summary>
    public static void Cut(Boundaries range, Selection selection, FragmentBuilder? into)
    {
        using ChangeChannel.Hold hold = selection.Ancestor.HoldProgram();
        range.Follower.AnchorMoved();
        SendAnchorsToSeam(selection);
        foreach (Piece piece in selection.Pieces)
        {
            if (!piece.IsWhole)
            {
                into?.Copy(piece);
                DeleteData(piece);
            }
            else if (into is null)
            {
                piece.Node.Parent!.Unlink(piece.Node);
            }
            else
            {
                into.Move(piece.Node);
            }
        }

        range.MoveTo(selection.Seam, selection.Seam);
    }

    private static Selection Prepare(Boundaries range, bool keeps)
    {
        Selection selection = Check();
        return WarnOfRemovals(selection) ? Check() : selection;

        Selection Check()
        {
            var found = new Selection(range.Start, range.End);
            if (keeps)
            {
                found.RequireNoDoctype();
            }

            found.RequireWritable();
            return found;
        }
    }

    // Section 2.12.2: another range's boundary within the content goes where this range collapses. One at either edge is not within.
    private static void SendAnchorsToSeam(Selection selection)
    {
        Anchor? atStart = NodeAnchors.Take(selection.Start);
        Anchor? atEnd = NodeAnchors.Take(selection.End);
        Anchor? within = null;
        bool isOnStartSide = selection.Seam != selection.Start;
        foreach (Piece piece in selection.Pieces)
        {
            NodeAnchors? anchors = piece.Node.Attached<NodeAnchors>();
            if (piece.IsWhole)
            {
                within = Anchor.Merge(within, anchors?.TakeAll());
            }
            else if (piece.IsPartOfData || !isOnStartSide)
            {
                within = Anchor.Merge(within, anchors?.TakeInside(piece.Offset, piece.Offset + piece.Count));
            }

            if (isOnStartSide)
            {
                within = Anchor.Merge(within, anchors?.TakeAfter());
                isOnStartSide = piece.Node != selection.Start.Container;
            }
        }

        NodeAnchors.Put(selection.Start, atStart);
        NodeAnchors.Put(selection.End, atEnd);
        NodeAnchors.Put(selection.Seam, within);
    }

    private static void DeleteData(Piece piece)
    {
        if (piece is { Count: > 0, Node: CharacterDataImpl text })
        {
            text.Splice(piece.Offset, piece.Count, string.Empty);
        }
        else if (piece is { Count: > 0, Node: ProcessingInstructionImpl instruction })
        {
            string rest = instruction.Data.Remove(piece.Offset, piece.Count);
            NodeAnchors.Of(instruction).DeleteBy(() => instruction.Data = rest, piece.Offset, piece.Count);
        }
    }
}
