using W3cDom.Tree;

namespace W3cDom.Selectors;

/// <summary>
/// One call with a selector. The selector is parsed for this call alone, so its parts may remember what they learn of the tree:
/// no edit can outdate that, and no other thread sees it.
/// </summary>
internal sealed class Query
{
    private readonly NodeImpl context;
    private readonly SelectorList selectors;
    private readonly Matcher matcher;

    public Query(NodeImpl context, string selectors, IReadOnlyDictionary<string, string>? namespaces)
    {
        ArgumentNullException.ThrowIfNull(selectors);
        this.context = context;
        matcher = new Matcher(context is DocumentImpl document ? document.DocumentElement : context);
        try
        {
            this.selectors = SelectorParser.Parse(selectors, namespaces);
        }
        catch (FormatException fault)
        {
            throw context.Error(DOMExceptionCode.Syntax, fault.Message);
        }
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

    public ElementImpl? First() => MatchAfter(context, NewSearch());

    public List<ElementImpl> All()
    {
        List<ElementImpl> found = [];
        ElementSearch search = NewSearch();
        for (ElementImpl? element = MatchAfter(context, search); element is not null; element = MatchAfter(element, search))
        {
            found.Add(element);
        }

        return found;
    }

    private ElementSearch NewSearch() => new(context, NodeType.Element, selectors.AllowsName);

    private ElementImpl? MatchAfter(NodeImpl node, ElementSearch search)
    {
        ElementImpl? element = search.After(node);
        while (element is not null && !(search.Wants(element.QName) && Matches(element)))
        {
            element = search.After(element);
        }

        return element;
    }
}
