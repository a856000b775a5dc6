using W3cDom.Tree;

namespace W3cDom.Selectors;

/// <summary>The pseudo-classes that have no argument and remember nothing.</summary>
internal sealed class Fact(Func<ElementImpl, Matcher, bool> holds) : Condition
{
    public static Fact Always { get; } = new((_, _) => true);

    public static Fact Never { get; } = new((_, _) => false);

    public static Fact Root { get; } = new((element, _) => element.Parent is DocumentImpl);

    public static Fact Scope { get; } = new((element, matcher) => element == matcher.Scope);

    public static Fact Empty { get; } = new((element, _) => IsEmpty(element));

    public override bool Matches(ElementImpl element, Matcher matcher) => holds(element, matcher);

    // White space is content, as in browsers.
    private static bool IsEmpty(ElementImpl element)
    {
        NodeImpl? child = Expanded.First(element);
        while (child is not (null or ElementImpl or TextImpl { Length: > 0 }))
        {
            child = Expanded.Next(child);
        }

        return child is null;
    }
}
