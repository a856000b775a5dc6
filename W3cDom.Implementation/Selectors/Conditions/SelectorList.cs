using W3cDom.Syntax;
using W3cDom.Tree;

namespace W3cDom.Selectors;

/// <summary>Selectors of which one must match: a whole query, or the argument of <c>:is()</c>, <c>:has()</c> and their kin.</summary>
internal sealed class SelectorList(Selector[] selectors) : Condition
{
    public override bool Matches(ElementImpl element, Matcher matcher)
    {
        foreach (Selector selector in selectors)
        {
            if (selector.Subject.Matches(element, matcher) && (selector.Steps is null || matcher.Follows(selector.Steps, element)))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>False if no element of this name can match.</summary>
    public bool AllowsName(NodeName name)
    {
        foreach (Selector selector in selectors)
        {
            if (selector.Subject.Name.Matches(name))
            {
                return true;
            }
        }

        return false;
    }
}
