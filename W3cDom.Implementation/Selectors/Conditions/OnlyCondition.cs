using W3cDom.Tree;

namespace W3cDom.Selectors;

/// <summary><c>:only-child</c> and <c>:only-of-type</c>.</summary>
internal sealed class OnlyCondition(bool ofType) : Condition
{
    private readonly PositionCondition first = new(Formula.First, fromEnd: false, ofType);
    private readonly PositionCondition last = new(Formula.First, fromEnd: true, ofType);

    public override bool Matches(ElementImpl element, Matcher matcher) => first.Matches(element, matcher) && last.Matches(element, matcher);
}
