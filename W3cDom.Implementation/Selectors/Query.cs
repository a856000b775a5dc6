using W3cDom.Syntax;
using W3cDom.Tree;

namespace W3cDom.Selectors;

/// <summary>One call with a selector: which elements are tested, and in what order.</summary>
internal readonly struct Query
{
    private readonly NodeImpl context;
    private readonly SelectorList selectors;
    private readonly Matcher matcher;

    public Query(NodeImpl context, string selectors, IReadOnlyDictionary<string, string>? namespaces)
    {
        ArgumentNullException.ThrowIfNull(selectors);
        this.context = context;
        matcher = new Matcher(context is DocumentImpl document ? document.DocumentElement : context);
        this.selectors = Parse(context, selectors, namespaces);
    }

    public bool Matches(ElementImpl element) => matcher.Matches(selectors, element);

    public ElementImpl? Closest(ElementImpl start)
    {
        ElementImpl? element = start;
        while (element is not null && !Matches(element))
        {
            element = Relatives.Parent(element);
        }

        return element;
    }

    public ElementImpl? First()
    {
        ElementSearch<AllowedNames> search = NewSearch();
        return MatchAfter(context, ref search);
    }

    public List<ElementImpl> All()
    {
        List<ElementImpl> found = [];
        ElementSearch<AllowedNames> search = NewSearch();
        for (ElementImpl? element = MatchAfter(context, ref search); element is not null; element = MatchAfter(element, ref search))
        {
            found.Add(element);
        }

        return found;
    }

    private static SelectorList Parse(NodeImpl context, string selectors, IReadOnlyDictionary<string, string>? namespaces)
    {
        try
        {
            return SelectorCache.Parse(selectors, namespaces);
        }
        catch (FormatException fault)
        {
            throw context.Error(DOMExceptionCode.Syntax, fault.Message);
        }
    }

    // It passes over untouched subtrees that have no element of a fitting name, and makes no nodes for them.
    private ElementSearch<AllowedNames> NewSearch() => new(context, new AllowedNames(selectors));

    private ElementImpl? MatchAfter(NodeImpl node, ref ElementSearch<AllowedNames> search)
    {
        ElementImpl? element = search.After(node);
        while (element is not null && !Matches(element))
        {
            element = search.After(element);
        }

        return element;
    }

    private readonly struct AllowedNames(SelectorList selectors) : INameTest
    {
        public NodeType Of => NodeType.Element;

        public bool Matches(NodeName name) => selectors.AllowsName(name);
    }
}
