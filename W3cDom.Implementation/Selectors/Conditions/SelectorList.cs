using W3cDom.Syntax;
using W3cDom.Tree;

namespace W3cDom.Selectors;

/// <summary>Selectors of which one must match: a whole query, or the argument of <c>:is()</c>, <c>:has()</c> and their kin.</summary>
/// <param name="chains">The first step of each selector.</param>
internal sealed class SelectorList(Step[] chains) : Condition
{
    public override bool Matches(ElementImpl element, Matcher matcher)
    {
        foreach (Step chain in chains)
        {
            if (matcher.Follows(chain, element))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>False if no element of this name can match a whole query.</summary>
    public bool AllowsName(NodeName name)
    {
        foreach (Step chain in chains)
        {
            if (chain.Compound.Name.Matches(name))
            {
                return true;
            }
        }

        return false;
    }
}
