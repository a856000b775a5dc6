using W3cDom.Syntax;

namespace W3cDom.Tree;

/// <summary>What plain texts and CDATA sections have in common.</summary>
internal abstract class TextImpl(NodeType type, NodeImpl container, object data) : CharacterDataImpl(type, container, data), IText
{
    /// <summary>Whether this is whitespace in an element that the DTD allows only elements in.</summary>
    internal bool IsElementContentWhitespace =>
        NodeType == NodeType.Text
        && (Indentation.IsShared(Data) || XmlChars.IsWhitespace(Data))
        && Expanded.Parent(this) is ElementImpl parent
        && parent.Document.Declarations?.ElementContent?.IsIn(parent.QName) == true;

    public IText SplitText(int offset)
    {
        RequireWritable();
        RequireRange(offset, 0);
        string rest = Data[offset..];
        TextImpl tail = NodeType == NodeType.Text ? new PlainTextImpl(Document, rest) : new CDATASectionImpl(Document, rest);

        using ChangeChannel.Hold hold = HoldProgram();
        Changes?.Announce(Change.TextSplit(this, offset, tail));
        Splice(offset, rest.Length, string.Empty);
        Parent?.Link(tail, Next);
        return tail;
    }
}
