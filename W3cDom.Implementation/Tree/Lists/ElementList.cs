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

    public override INode? Item(int index) =>
        index == 0 && found is null && TryFindFirst(out ElementImpl? first) ? first : Matches.Item(index);

    // GetElementsByTagName(name).Item(0) is common. It should neither search a large subtree to its end, nor make a list for a small one.
    private bool TryFindFirst(out ElementImpl? first)
    {
        var search = new ElementSearch<NameTest>(root, test);
        first = search.After(root);
        while (first is not null && !search.Wants(first.QName))
        {
            if (search.Steps >= ShortSearch)
            {
                return false;
            }

            first = search.After(first);
        }

        // A long search that finds nothing is made once more, to be cached.
        return first is not null || search.Steps < ShortSearch;
    }
}
