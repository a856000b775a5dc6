using W3cDom.Dtd;

namespace W3cDom.Tree;

/// <summary>A notation.</summary>
internal sealed class NotationImpl(DocumentImpl document, NotationDecl declaration)
    : NodeImpl(NodeType.Notation, document, NodeFlags.ReadOnly, null), INotation
{
    public string? PublicId => declaration.PublicId;

    public string? SystemId => declaration.SystemId;

    public override string NodeName => declaration.Name;

    internal NotationDecl Declaration => declaration;

    internal override NodeImpl CopyAlone(DocumentImpl owner) => new NotationImpl(owner, declaration);
}
