using W3cDom.Dtd;
using W3cDom.Syntax;

namespace W3cDom.Tree;

/// <summary>
/// The elements of a document by their IDs. An entry is only a candidate, checked when it is looked up, so an ID that
/// changes or goes need not be reported by its old value.
/// </summary>
internal sealed class IdCache : TreeCache
{
    private readonly Dictionary<string, ElementImpl> candidates = [];
    private readonly HashSet<string> duplicates = [];
    private readonly HashSet<string> declaredNames;
    private readonly DocumentImpl document;
    private bool edited;

    public IdCache(DocumentImpl document)
        : base(document)
    {
        this.document = document;
        IEnumerable<AttributeDecl> declared = document.Declarations?.Elements.Values.SelectMany(element => element.Attributes) ?? [];
        declaredNames = [.. declared.Where(attribute => attribute.Type == AttributeType.ID).Select(attribute => attribute.Name)];
        Cost = ForEachId(document, Add);
    }

    /// <summary>Of elements that share an ID the first is the answer, and after an edit only a new search can tell which that is.</summary>
    public bool CanAnswer(string id) => !(edited && duplicates.Contains(id));

    public ElementImpl? Find(string id) => candidates.TryGetValue(id, out ElementImpl? element) && Holds(element, id) ? element : null;

    public void AttributeChanged(AttrImpl attribute)
    {
        if (attribute.IsId && document.Contains(attribute.Owner!))
        {
            edited = true;
            Add(attribute);
        }
    }

    protected override bool TryInsert(NodeImpl subtree) => Edit(subtree, Add);

    protected override bool TryRemove(NodeImpl subtree) => Edit(subtree, attribute => candidates.Remove(IdOf(attribute)));

    // Only a DTD makes the IDs depend on the name of the element.
    protected override bool TryRename(ElementImpl element, NodeName oldName) => declaredNames.Count == 0 || Edit(element, Add);

    // The xml:id specification has its value normalized as if the DTD had declared it an ID.
    private static string IdOf(AttrImpl attribute) => attribute.Name == "xml:id" ? attribute.Value.Trim(' ') : attribute.Value;

    private bool Edit(NodeImpl subtree, Action<AttrImpl> change)
    {
        edited = true;
        Spend(ForEachId(subtree, change));
        return true;
    }

    private void Add(AttrImpl attribute)
    {
        string id = IdOf(attribute);
        if (Find(id) is { } holder && holder != attribute.Owner)
        {
            duplicates.Add(id);
        }
        else
        {
            candidates[id] = attribute.Owner!;
        }
    }

    private bool Holds(ElementImpl element, string id)
    {
        AttrImpl? attribute = element.FirstAttribute;
        while (attribute is not null && !(attribute.IsId && IdOf(attribute) == id))
        {
            attribute = attribute.NextAttribute;
        }

        return attribute is not null && document.Contains(element);
    }

    private long ForEachId(NodeImpl subtree, Action<AttrImpl> action)
    {
        var search = new ElementSearch(subtree, NodeType.Attribute, name => document.IsIdEverywhere(name.Text) || declaredNames.Contains(name.Text));
        for (ElementImpl? element = subtree as ElementImpl ?? search.After(subtree); element is not null; element = search.After(element))
        {
            for (AttrImpl? attribute = element.FirstAttribute; attribute is not null; attribute = attribute.NextAttribute)
            {
                if (attribute.IsId)
                {
                    action(attribute);
                }
            }
        }

        return search.Steps;
    }
}
