using W3cDom.Dtd;
using W3cDom.Syntax;

namespace W3cDom.Tree;

/// <summary>The ID attributes of a document by their values. It holds nothing that has left the document.</summary>
internal sealed class IdCache : TreeCache
{
    private readonly Dictionary<string, AttrImpl> holders = [];

    // The other way round, because a change is reported when the old value is gone.
    private readonly Dictionary<AttrImpl, string> heldIds = [];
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

    public ElementImpl? Find(string id) => holders.GetValueOrDefault(id)?.Owner;

    public void AttributeChanged(AttrImpl attribute)
    {
        Forget(attribute);
        if (attribute.IsId && document.Contains(attribute.Owner!))
        {
            edited = true;
            Add(attribute);
        }
    }

    public void Forget(AttrImpl attribute)
    {
        if (heldIds.Remove(attribute, out string? id))
        {
            edited = true;
            holders.Remove(id);
        }
    }

    protected override void FollowInsertion(NodeImpl subtree) => Edit(subtree, Add);

    protected override void FollowRemoval(NodeImpl subtree) => Edit(subtree, Forget);

    // Only a DTD makes the IDs depend on the name of the element.
    protected override void FollowRenaming(ElementImpl element, NodeName oldName)
    {
        for (AttrImpl? attribute = declaredNames.Count == 0 ? null : element.FirstAttribute; attribute is not null; attribute = attribute.NextAttribute)
        {
            AttributeChanged(attribute);
        }
    }

    // The xml:id specification has its value normalized as if the DTD had declared it an ID.
    private static string IdOf(AttrImpl attribute) => attribute.Name == "xml:id" ? attribute.Value.Trim(' ') : attribute.Value;

    private void Edit(NodeImpl subtree, Action<AttrImpl> change)
    {
        edited = true;
        Spend(ForEachId(subtree, change));
    }

    private void Add(AttrImpl attribute)
    {
        string id = IdOf(attribute);
        if (holders.TryAdd(id, attribute))
        {
            heldIds.Add(attribute, id);
        }
        else
        {
            duplicates.Add(id);
        }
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
