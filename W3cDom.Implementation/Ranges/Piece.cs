using W3cDom.Tree;

namespace W3cDom.Ranges;

/// <summary>A node that a range selects whole or in part. If that is a part of its data, the offset and count say which.</summary>
internal readonly record struct Piece(NodeImpl Node, bool IsWhole, int Offset = 0, int Count = 0)
{
    public bool IsPartOfData => !IsWhole && Node.Has(NodeFlags.HasData);

    public string Data => IsWhole ? Node.NodeValue! : Node.NodeValue!.Substring(Offset, Count);

    /// <summary>A copy of what is selected. That of a partly selected element has no children yet.</summary>
    public NodeImpl Copy() => !IsPartOfData ? Cloning.Clone(Node, deep: IsWhole) : Node.NodeType switch
    {
        NodeType.Text => new PlainTextImpl(Node.Document, Data),
        NodeType.CDATASection => new CDATASectionImpl(Node.Document, Data),
        NodeType.Comment => new CommentImpl(Node.Document, Data),
        _ => new ProcessingInstructionImpl(Node.Document, Node.NodeName, Data),
    };
}
