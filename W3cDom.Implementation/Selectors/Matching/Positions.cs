using System.Runtime.InteropServices;
using W3cDom.Tree;

namespace W3cDom.Selectors;

/// <summary>
/// Finds the positions of elements among their siblings, for one query. It counts siblings where that is quick, and else numbers
/// all of them in one pass.
/// </summary>
internal sealed class Positions(Matcher matcher)
{
    /// <summary>The position of an element that the selectors after <c>of</c> leave out.</summary>
    public const int NotCounted = 0;

    private const int ShortWalk = 16;

    private Memo<int> numbered;
    private bool hasWalkedFar;

    // Candidates come in document order, so a count towards the start mostly meets the one before at once.
    private (PositionCondition? Rule, ElementImpl? Element, int Position) latest;

    /// <summary>The position from 1. One that is too high for the rule's formula may be given as any such.</summary>
    public int Of(ElementImpl element, PositionCondition rule)
    {
        // Even short walks would multiply if each sibling were tested with selectors that count in their turn.
        int? position = numbered.Recall(rule, element) ?? (rule.Among is null ? Count(element, rule) : null);
        return position ?? NumberSiblings(element, rule);
    }

    // Null if the walk is long. The first long one is allowed, for a query that tests a single element needs no other.
    private int? Count(ElementImpl element, PositionCondition rule)
    {
        int position = 1;
        int steps = 0;
        for (ElementImpl? other = rule.Before(element); other is not null; other = rule.Before(other))
        {
            if (++steps > ShortWalk && hasWalkedFar)
            {
                return null;
            }

            if (!rule.OfType || other.QName == element.QName || other.QName.Expanded == element.QName.Expanded)
            {
                bool isKnown = other == latest.Element && rule == latest.Rule;
                position += isKnown ? latest.Position : 1;
                if (isKnown || position > rule.Formula.Highest)
                {
                    break;
                }
            }
        }

        hasWalkedFar |= steps > ShortWalk;
        latest = (rule, element, position);
        return position;
    }

    private int NumberSiblings(ElementImpl element, PositionCondition rule)
    {
        ElementImpl first = element;
        while (rule.Before(first) is { } earlier)
        {
            first = earlier;
        }

        Dictionary<(string?, string), int>? countsByType = rule.OfType ? [] : null;
        int count = 0;
        for (ElementImpl? sibling = first; sibling is not null; sibling = rule.After(sibling))
        {
            ref int counter = ref countsByType is null
                ? ref count
                : ref CollectionsMarshal.GetValueRefOrAddDefault(countsByType, sibling.QName.Expanded, out _);
            bool isCounted = rule.Among is null || rule.Among.Matches(sibling, matcher);
            numbered.Note(rule, sibling, isCounted ? ++counter : NotCounted);
        }

        return numbered.Recall(rule, element).GetValueOrDefault();
    }
}
