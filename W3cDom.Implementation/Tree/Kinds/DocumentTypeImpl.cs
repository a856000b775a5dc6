using W3cDom.Dtd;

namespace W3cDom.Tree;

/// <summary>A doctype: a read-only view of the DTD's declarations.</summary>
internal sealed class DocumentTypeImpl(DocumentImpl document, Declarations declarations, EntityReader? readEntity)
    : NodeImpl(NodeType.DocumentType, document, NodeFlags.ReadOnly, null), IDocumentType
{
    private readonly DocumentImpl madeIn = document;
    private DeclarationMap? entities;
    private DeclarationMap? notations;

    public string Name => declarations.Name;

    public INamedNodeMap Entities => EntityMap;

    public INamedNodeMap Notations => NotationMap;

    public string? PublicId => declarations.PublicId;

    public string? SystemId => declarations.SystemId;

    public string? InternalSubset => declarations.InternalSubset;

    public override string NodeName => Name;

    public override IDocument? OwnerDocument => IsUnused ? null : Document;

    internal Declarations Declarations => declarations;

    /// <summary>Whether no document has taken this doctype yet. Until one does, it has an empty stand-in that nobody sees.</summary>
    internal bool IsUnused { get; set; }

    internal DeclarationMap EntityMap => entities ?? Publish(ref entities, declarations.Entities.Values.Select(MakeEntity));

    internal DeclarationMap NotationMap =>
        notations ?? Publish(ref notations, declarations.Notations.Values.Select(notation => new NotationImpl(Document, notation)));

    internal override NodeImpl CopyAlone(DocumentImpl owner) =>
        new DocumentTypeImpl(owner, declarations.Copy(), readEntity) { IsUnused = IsUnused };

    /// <summary>Called when this has become the doctype of a document.</summary>
    internal void OnTaken()
    {
        if (IsUnused)
        {
            IsUnused = false;
            ChangeDocument(madeIn, Document);
            madeIn.Channel?.Announce(Change.Adopted(this, Document));
        }
    }

    private EntityImpl MakeEntity(EntityDecl entity) => new(Document, entity, readEntity?.Invoke(entity, declarations));

    // Of two readers that race, both must get the same nodes.
    private DeclarationMap Publish(ref DeclarationMap? map, IEnumerable<NodeImpl> nodes)
    {
        var made = new DeclarationMap(this, nodes);
        return Interlocked.CompareExchange(ref map, made, null) ?? made;
    }
}
