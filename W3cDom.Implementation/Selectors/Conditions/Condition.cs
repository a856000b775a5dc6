using W3cDom.Tree;

namespace W3cDom.Selectors;

/// <summary>A simple selector: one thing that must be true of an element.</summary>
internal abstract class Condition
{
    public abstract bool Matches(ElementImpl element, Matcher matcher);
}
