using System.Runtime.InteropServices;
using W3cDom.Tree;

namespace W3cDom.Selectors;

/// <summary>
/// <c>:nth-child()</c> and all its kin. A position is found by counting siblings. Where that would be slow to do for each of them,
/// all are numbered in one pass.
/// </summary>
/// <param name="among">The selectors after <c>of</c>, which an element must match to be counted.</param>
internal sealed class PositionCondition(Formula formula, bool fromEnd, bool ofType, SelectorList? among = null) : Condition
{
    private const int ShortWalk = 16;
    private const int NotCounted = 0;

    private Dictionary<ElementImpl, int>? positions;
    private bool hasWalkedFar;

    public override bool Matches(ElementImpl element, Matcher matcher)
    {
        int position = PositionOf(element, matcher);
        return position != NotCounted && formula.Includes(position);
    }

    private int PositionOf(ElementImpl element, Matcher matcher)
    {
        if (positions is not null && positions.TryGetValue(element, out int known))
        {
            return known;
        }

        // Even short walks would multiply if each sibling were tested with selectors that count in their turn.
        int? counted = among is null ? Count(element) : null;
        return counted ?? NumberSiblings(element, matcher)[element];
    }

    // Null if the walk is long. The first long one is allowed, for a query that tests a single element needs no other.
    private int? Count(ElementImpl element)
    {
        int position = 1;
        int steps = 0;
        for (ElementImpl? other = Before(element); other is not null && position <= formula.Highest; other = Before(other))
        {
            if (++steps > ShortWalk && hasWalkedFar)
            {
                return null;
            }

            position += !ofType || other.QName == element.QName || other.QName.Expanded == element.QName.Expanded ? 1 : 0;
        }

        hasWalkedFar |= steps > ShortWalk;
        return position;
    }

    private Dictionary<ElementImpl, int> NumberSiblings(ElementImpl element, Matcher matcher)
    {
        ElementImpl first = element;
        while (Before(first) is { } earlier)
        {
            first = earlier;
        }

        positions ??= new(ReferenceEqualityComparer.Instance);
        Dictionary<(string?, string), int>? countsByType = ofType ? [] : null;
        int count = 0;
        for (ElementImpl? sibling = first; sibling is not null; sibling = After(sibling))
        {
            ref int counter = ref countsByType is null
                ? ref count
                : ref CollectionsMarshal.GetValueRefOrAddDefault(countsByType, sibling.QName.Expanded, out _);
            bool isCounted = among is null || among.Matches(sibling, matcher);
            positions[sibling] = isCounted ? ++counter : NotCounted;
        }

        return positions;
    }

    private ElementImpl? Before(ElementImpl element) => fromEnd ? Relatives.Next(element) : Relatives.Previous(element);

    private ElementImpl? After(ElementImpl element) => fromEnd ? Relatives.Previous(element) : Relatives.Next(element);
}
