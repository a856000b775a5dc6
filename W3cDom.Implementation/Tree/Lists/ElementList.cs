namespace W3cDom.Tree;

/// <summary>The live list of <c>GetElementsByTagName</c>. It searches again whenever what it found is out of date.</summary>
internal sealed class ElementList(NodeImpl root, NameTest test) : LiveList, INodeList
{
    // How far to look for Item(0) before finding all matches instead, which can be cached.
    private const int ShortSearch = 256;

    private MatchCache? found;

    public override int Length => Matches.Count;

    private MatchCache Matches
    {
        get
        {
            MatchCache cache = found is { IsCurrent: true } known ? known : found = root.Document.Listener<MatchCaches>().Find(root, test);
            cache.Use();
            return cache;
        }
    }

    public override INode? Item(int index) => (index == 0 && found is null ? FindNearFirst() : null) ?? Matches.Item(index);

    // GetElementsByTagName(name).Item(0) is common, and should not search a large document to its end.
    private ElementImpl? FindNearFirst()
    {
        var search = new ElementSearch(root, NodeType.Element, test.Matches);
        for (ElementImpl? element = search.After(root); element is not null && search.Steps < ShortSearch; element = search.After(element))
        {
            if (test.Matches(element.QName))
            {
                return element;
            }
        }

        return null;
    }
}
