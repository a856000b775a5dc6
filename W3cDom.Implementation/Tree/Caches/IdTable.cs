using W3cDom.Dtd;
using W3cDom.Syntax;

namespace W3cDom.Tree;

/// <summary>The ID attributes of a document by their values. It holds nothing that has left the document.</summary>
internal sealed class IdTable : CachedSearch
{
    private readonly AttributeTable<string> holders = new();

    // The other way round, because a change is reported when the old value is gone.
    private readonly Dictionary<AttrImpl, string> heldIds = [];
    private readonly HashSet<string> declaredNames;
    private readonly DocumentImpl document;

    public IdTable(DocumentImpl document)
        : base(document)
    {
        this.document = document;
        IEnumerable<AttributeDecl> declared = document.Declarations?.Elements.Values.SelectMany(element => element.Attributes) ?? [];
        declaredNames = [.. declared.Where(attribute => attribute.Type == AttributeType.ID).Select(attribute => attribute.Name)];
        Cost = ForEachId(document, attribute => Add(attribute, isLast: true));
    }

    public ElementImpl? Find(string id) => holders.Find(id)?.Owner;

    public void Follow(in Change change)
    {
        switch (change.Kind, change.Node)
        {
            case (ChangeKind.Removing, AttrImpl attribute):
                Forget(attribute);
                break;
            case (ChangeKind.Added or ChangeKind.ValueChanged or ChangeKind.Renamed or ChangeKind.IdsChanged, AttrImpl attribute):
                Review(attribute);
                break;
            case (ChangeKind.Added or ChangeKind.Removed, _) when change.Other is AttrImpl attribute:
                Review(attribute);
                break;
            case (ChangeKind.ValueChanged, { Parent: AttrImpl attribute }):
                Review(attribute);
                break;
            case (ChangeKind.Added, ElementImpl or EntityReferenceImpl) when Covers(change.Node):
                Spend(ForEachId(change.Node, attribute => Add(attribute, isLast: false)));
                break;
            case (ChangeKind.Removing, ElementImpl or EntityReferenceImpl) when Covers(change.Node):
                Spend(ForEachId(change.Node, Forget));
                break;
            case (ChangeKind.Renamed, ElementImpl element) when declaredNames.Count > 0:
                // Only a DTD makes the IDs depend on the name of the element.
                for (AttrImpl? attribute = element.FirstAttribute; attribute is not null; attribute = attribute.NextAttribute)
                {
                    Review(attribute);
                }

                break;
        }
    }

    private void Review(AttrImpl attribute)
    {
        Forget(attribute);
        if (attribute is { Owner: { } owner, IsId: true } && document.Contains(owner))
        {
            Add(attribute, isLast: false);
        }
    }

    private void Add(AttrImpl attribute, bool isLast)
    {
        // The xml:id specification has its value normalized as if the DTD had declared it an ID.
        string id = attribute.Name == "xml:id" ? attribute.Value.Trim(' ') : attribute.Value;
        heldIds.Add(attribute, id);
        holders.Add(id, attribute, isLast);
    }

    private void Forget(AttrImpl attribute)
    {
        if (heldIds.Remove(attribute, out string? id))
        {
            holders.Remove(id, attribute);
        }
    }

    private long ForEachId(NodeImpl subtree, Action<AttrImpl> action)
    {
        var search = new ElementSearch<IdNames>(subtree, new IdNames(document, declaredNames));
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

    private readonly struct IdNames(DocumentImpl document, HashSet<string> declared) : INameTest
    {
        public NodeType Of => NodeType.Attribute;

        public bool Matches(NodeName name) => document.IsIdEverywhere(name.Text) || declared.Contains(name.Text);
    }
}
