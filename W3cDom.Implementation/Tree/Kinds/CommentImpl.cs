namespace W3cDom.Tree;

/// <summary>A comment.</summary>
internal sealed class CommentImpl(NodeImpl container, object data) : CharacterDataImpl(NodeType.Comment, container, data), IComment
{
    public override string NodeName => "#comment";

    internal override NodeImpl CopyAlone(DocumentImpl owner) => new CommentImpl(owner, Data);
}
