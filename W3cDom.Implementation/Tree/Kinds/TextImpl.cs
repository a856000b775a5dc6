namespace W3cDom.Tree;

/// <summary>What plain texts and CDATA sections have in common.</summary>
internal abstract class TextImpl(NodeType type, NodeImpl container, object data) : CharacterDataImpl(type, container, data), IText
{
    /// <summary>Whether this is whitespace in an element that the DTD allows only elements in.</summary>
    internal bool IsElementContentWhitespace =>
        NodeType == NodeType.Text && Syntax.XmlChars.IsWhitespace(Data) && Expanded.Parent(this) is ElementImpl { Declaration.HasElementContent: true };

    public IText SplitText(int offset)
    {
        RequireWritable();
        RequireRange(offset, 0);
        var tail = (TextImpl)CopyAlone(Document);
        tail.Store(Data[offset..]);
        Store(Data[..offset]);
        Parent?.Link(tail, Next);
        return tail;
    }
}
