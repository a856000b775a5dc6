using W3cDom.Tree;

namespace W3cDom.Selectors;

/// <summary>A compound selector, such as <c>a.b[c]</c>: a name, and conditions on the same element.</summary>
internal sealed class Compound(NamePattern name, Condition[] conditions)
{
    public NamePattern Name => name;

    public bool Matches(ElementImpl element, Matcher matcher)
    {
        if (!name.Matches(element.QName))
        {
            return false;
        }

        foreach (Condition condition in conditions)
        {
            if (!condition.Matches(element, matcher))
            {
                return false;
            }
        }

        return true;
    }
}
