using W3cDom.Dtd;

namespace W3cDom.Tree;

/// <summary>An entity. Its replacement text is parsed when its children are first asked for.</summary>
internal sealed class EntityImpl(DocumentImpl document, EntityDecl declaration, EntitySource? source, bool withContent = true)
    : NodeImpl(NodeType.Entity, document, NodeFlags.ReadOnly, withContent && source is not null ? declaration.Name : null), IEntity
{
    public string? PublicId => declaration.PublicId;

    public string? SystemId => declaration.SystemId;

    public string? NotationName => declaration.NotationName;

    public override string NodeName => declaration.Name;

    internal EntityDecl Declaration => declaration;

    internal EntitySource? Source => source;

    internal override NodeImpl CopyAlone(DocumentImpl owner) => new EntityImpl(owner, declaration, source, withContent: false);

    private protected override NodeImpl? MakeChildren(string standIn) => source!.MakeChildren(this);
}
