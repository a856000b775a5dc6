using W3cDom.Dtd;

namespace W3cDom.Tree;

/// <summary>An entity. Its replacement text is parsed when its children are first asked for.</summary>
internal sealed class EntityImpl(DocumentImpl document, EntityDecl declaration, Func<RowStore?>? read, bool withContent = true)
    : NodeImpl(NodeType.Entity, document, NodeFlags.ReadOnly, withContent && read is not null ? declaration.Name : null), IEntity
{
    public string? PublicId => declaration.PublicId;

    public string? SystemId => declaration.SystemId;

    public string? NotationName => declaration.NotationName;

    public override string NodeName => declaration.Name;

    internal EntityDecl Declaration => declaration;

    /// <summary>The parsed replacement text; null if it has not been read or is not well-formed.</summary>
    internal RowStore? ReadRows() => read?.Invoke();

    internal override NodeImpl CopyAlone(DocumentImpl owner) => new EntityImpl(owner, declaration, read, withContent: false);

    private protected override NodeImpl? MakeChildren(object untouched) => ReadRows() is { } rows ? MakeChildren(rows, 0) : null;
}
