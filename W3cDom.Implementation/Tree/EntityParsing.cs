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
        NodeImpl? before = text.Next;
        string data = text.Data;
        int done = 0;
        for (int start = data.IndexOf('&'); start >= 0; start = data.IndexOf('&', start + 1))
        {
            int length = data.AsSpan(start + 1).IndexOfAny('&', ';');
            if (length > 0 && data[start + 1 + length] == ';' && data.Substring(start + 1, length) is var name && CanRefer(parent, name))
            {
                if (done == 0)
                {
                    parent.Unlink(text);
                }

                AddPiece(data[done..start]);
                parent.Link((NodeImpl)parent.Document.CreateEntityReference(name), before);
                done = start + length + 2;
            }
        }

        if (done > 0)
        {
            AddPiece(data[done..]);
        }

        void AddPiece(string piece)
        {
            if (piece.Length > 0)
            {
                TextImpl node = text.Parent is null ? text : new PlainTextImpl(parent.Document, piece);
                node.Store(piece);
                parent.Link(node, before);
            }
        }
    }

    private static bool CanRefer(NodeImpl parent, string name) =>
        parent.Document.Declarations?.FindEntity(name) is { IsUnparsed: false } entity
        && !(entity.IsExternal && parent is AttrImpl)
        && References.Predefined(name) < 0;
}
