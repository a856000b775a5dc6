namespace W3cDom.Tree;

/// <summary>An entity reference. It and its descendants are read-only, but it can be moved and removed as a whole.</summary>
internal sealed class EntityReferenceImpl(DocumentImpl document, NodeImpl container, string name, object? content)
    : NodeImpl(NodeType.EntityReference, container, NodeFlags.ReadOnly, content), IEntityReference
{
    public override string NodeName => name;

    internal override DocumentImpl Document => document;

    internal override NodeImpl CopyAlone(DocumentImpl owner) => new EntityReferenceImpl(owner, owner, name, null);

    internal override void ChangeDocument(DocumentImpl from, DocumentImpl to)
    {
        document = to;
        base.ChangeDocument(from, to);
    }
}
