using W3cDom.Tree;

namespace W3cDom.Level3;

/// <summary>A run is the text and CDATA nodes that have nothing between them but the edges of entity references.</summary>
internal static class TextRuns
{
    /// <summary>The run that a node is part of, in document order.</summary>
    public static IEnumerable<TextImpl> Around(TextImpl text)
    {
        while (Expanded.Previous(text) is TextImpl earlier)
        {
            text = earlier;
        }

        for (TextImpl? piece = text; piece is not null; piece = Expanded.Next(piece) as TextImpl)
        {
            yield return piece;
        }
    }

    public static TextImpl? Replace(TextImpl text, string content)
    {
        List<NodeImpl> leaving = [.. Around(text).Select(OutermostReferenceOrSelf).Distinct()];
        leaving.ForEach(node => RequireRemovable(node, text));

        TextImpl? recipient = content.Length == 0 ? null : text.IsReadOnly ? (TextImpl)text.CopyAlone(text.Document) : text;
        recipient?.Store(content);
        if (recipient is not null && recipient != text)
        {
            leaving[0].Parent!.Link(recipient, OutermostReferenceOrSelf(text));
        }

        foreach (NodeImpl node in leaving.Where(node => node != recipient))
        {
            node.Parent?.Unlink(node);
        }

        return recipient;
    }

    // Read-only text can go only with the whole reference that it is in, and nothing but text may be lost that way.
    private static void RequireRemovable(NodeImpl top, TextImpl text)
    {
        (top.Parent ?? text).RequireWritable();
        for (NodeImpl? node = top; node is not null; node = node.Following(top))
        {
            if (node is not (TextImpl or EntityReferenceImpl))
            {
                throw text.Error(
                    DOMExceptionCode.NoModificationAllowed,
                    $"the text runs on into {top.Describe()}, which also holds {node.Describe()}. Replace the reference with clones of its children first.");
            }
        }
    }

    private static NodeImpl OutermostReferenceOrSelf(NodeImpl node)
    {
        while (node.Parent is EntityReferenceImpl reference)
        {
            node = reference;
        }

        return node;
    }
}
