namespace W3cDom.Tree;

/// <summary>A document fragment.</summary>
internal sealed class DocumentFragmentImpl(DocumentImpl document)
    : NodeImpl(NodeType.DocumentFragment, document, NodeFlags.None, null), IDocumentFragment
{
    public override string NodeName => "#document-fragment";

    internal override NodeImpl CopyAlone(DocumentImpl owner) => new DocumentFragmentImpl(owner);
}
