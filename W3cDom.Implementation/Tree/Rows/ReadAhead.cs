using System.Runtime.CompilerServices;

namespace W3cDom.Tree;

/// <summary>
/// Notices a program that touches every element in document order, and then makes the next subtrees before it asks for them.
/// Made one by one, their nodes would lie between the lists, enumerators and strings that the program throws away, and the GC
/// takes two to three times as long over many short runs of live objects as over a few long ones.
/// <para>
/// A streak is a run of touches that has passed over no element with children. Each batch has to be earned by a trial, in which
/// the streak goes on unaided, and its size is bounded by the streak's. So a program that picks out a few nodes pays for few.
/// The fields only steer a guess, so threads need no lock.
/// </para>
/// </summary>
internal sealed class ReadAhead
{
    private const int TrialRows = 64;
    private const int MaxBatchRows = 4096;
    private const int BatchPerStreak = 4;

    private int streakStart;
    private int trialStart;

    // The first row that the streak has not yet dealt with.
    private int next;
    private Reach reach = Reach.Descendants;

    /// <summary>Whether the program has read a long value well into this streak, and so is likely to read the next ones.</summary>
    public bool WantsLongValues { get; private set; }

    public void ValueTouched() => WantsLongValues = next - streakStart >= TrialRows;

    public void ChildrenTouched(RowStore rows, ElementImpl element) => Touched(rows, element, element.RowIndex + 1);

    public void AttributesTouched(RowStore rows, ElementImpl element)
    {
        reach = Reach.DescendantsAndAttributes;

        // A program may well read an element's attributes after its children.
        if (element.RowIndex >= next)
        {
            Touched(rows, element, element.RowIndex);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool PassesNothing(RowStore rows, int from, int to)
    {
        if ((uint)(to - from) > TrialRows)
        {
            return false;
        }

        while (from < to && !(rows[from] is { Type: NodeType.Element } row && row.HasContent(from)))
        {
            from++;
        }

        return from == to;
    }

    private void Touched(RowStore rows, ElementImpl element, int after)
    {
        int row = element.RowIndex;
        bool goesOn = PassesNothing(rows, next, row);
        next = after;
        if (!goesOn)
        {
            (streakStart, trialStart, reach) = (row, row, Reach.Descendants);
            WantsLongValues = false;
        }
        else if (row - trialStart >= TrialRows)
        {
            MakeBatch(element, BatchPerStreak * Math.Min(row - streakStart, MaxBatchRows / BatchPerStreak));
        }
    }

    // Makes whole subtrees in document order, up to the first that does not fit.
    private void MakeBatch(ElementImpl from, int room)
    {
        Reach wanted = reach;
        NodeImpl? node = from;
        for (; node is not null && room > 0; room--)
        {
            if (node is ElementImpl element)
            {
                if (wanted == Reach.DescendantsAndAttributes)
                {
                    element.AttributeSlot.Make(element);
                }

                if (element.IsUntouched(out RowStore? own))
                {
                    room -= own[element.RowIndex].End - element.RowIndex;
                    if (room < 0)
                    {
                        break;
                    }

                    element.MakeContent(own, wanted);
                }
                else if (element.First is { } first)
                {
                    node = first;
                    continue;
                }
            }

            node = node.FollowingSubtree(from.Document);
        }

        if (node is not null && node != from)
        {
            (trialStart, next, reach) = (node.RowIndex, node.RowIndex, Reach.Descendants);
        }
    }
}
