using System.Runtime.CompilerServices;
using W3cDom.Tree;

namespace W3cDom.Selectors;

/// <summary>A compound selector, such as <c>a.b[c]</c>: a name, and conditions on the same element.</summary>
internal sealed class Compound(NamePattern name, Condition[] conditions)
{
    public static Compound Any { get; } = new(default, []);

    public NamePattern Name => name;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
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
