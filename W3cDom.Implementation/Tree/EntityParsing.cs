using W3cDom.Syntax;

namespace W3cDom.Tree;

/// <summary><see cref="ProcessingOptions.ParseEntities"/>: turns references in new text into reference nodes.</summary>
internal static class EntityParsing
{
    public static bool AppliesTo(DocumentImpl document, string text) =>
        (document.Options & ProcessingOptions.ParseEntities) != 0 && text.Contains('&');

    /// <summary>Splits a text that has a parent. The node keeps the first piece of text, and leaves the tree if there is none.</summary>
    public static void SplitAtReferences(TextImpl text)
    {
        text.Set(NodeFlags.MayHoldReferences, false);
        NodeImpl parent = text.Parent!;
        List<NodeImpl> pieces = PiecesOf(text.Data, parent);
        if (!pieces.Exists(piece => piece is EntityReferenceImpl))
        {
            return;
        }

        NodeImpl? firstText = pieces.Find(piece => piece is TextImpl);
        NodeImpl? before = text;
        foreach (NodeImpl piece in pieces)
        {
            if (piece == firstText)
            {
                text.Store(piece.NodeValue!);
                before = text.Next;
            }
            else
            {
                parent.Link(piece, before);
            }
        }

        if (firstText is null)
        {
            parent.Unlink(text);
        }
    }

    private static List<NodeImpl> PiecesOf(string data, NodeImpl parent)
    {
        List<NodeImpl> pieces = [];
        int done = 0;
        for (int start = data.IndexOf('&'); start >= 0; start = data.IndexOf('&', start + 1))
        {
            int length = data.AsSpan(start + 1).IndexOfAny('&', ';');
            string? name = length > 0 && data[start + 1 + length] == ';' ? data.Substring(start + 1, length) : null;
            if (name is not null && CanRefer(parent, name))
            {
                AddText(data[done..start]);
                pieces.Add((NodeImpl)parent.Document.CreateEntityReference(name));
                done = start + length + 2;
            }
        }

        AddText(data[done..]);
        return pieces;

        void AddText(string piece)
        {
            if (piece.Length > 0)
            {
                pieces.Add(new PlainTextImpl(parent.Document, piece));
            }
        }
    }

    private static bool CanRefer(NodeImpl parent, string name) =>
        parent.Document.Declarations?.FindEntity(name) is { IsUnparsed: false } entity
        && !(entity.IsExternal && parent is AttrImpl)
        && References.Predefined(name) < 0;
}
