using W3cDom.Tree;

namespace W3cDom.Selectors;

/// <summary><c>:not()</c>.</summary>
internal sealed class Negation(SelectorList selectors) : Condition
{
    public override bool Matches(ElementImpl element, Matcher matcher) => !selectors.Matches(element, matcher);
}
