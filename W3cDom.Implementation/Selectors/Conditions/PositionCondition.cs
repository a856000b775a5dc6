using W3cDom.Tree;

namespace W3cDom.Selectors;

/// <summary><c>:nth-child()</c> and all its kin.</summary>
internal sealed class PositionCondition(Formula formula, bool fromEnd, bool ofType, SelectorList? among = null) : Condition
{
    public Formula Formula => formula;

    public bool OfType => ofType;

    /// <summary>The selectors after <c>of</c>, which an element must match to be counted.</summary>
    public SelectorList? Among => among;

    public override bool Matches(ElementImpl element, Matcher matcher)
    {
        if (formula == Formula.First && !ofType && among is null)
        {
            return Before(element) is null;
        }

        int position = matcher.Positions.Of(element, this);
        return position != Positions.NotCounted && formula.Includes(position);
    }

    /// <summary>The sibling that is counted before this one.</summary>
    public ElementImpl? Before(ElementImpl element) => fromEnd ? Relatives.Next(element) : Relatives.Previous(element);

    public ElementImpl? After(ElementImpl element) => fromEnd ? Relatives.Previous(element) : Relatives.Next(element);
}
