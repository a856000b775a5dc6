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
        bool staysInPlace = content.Length > 0 && !text.IsReadOnly;
        bool programHasRun = false;
        List<NodeImpl> leaving = RequireRemovableRun(text);
        foreach (NodeImpl node in leaving.Where(node => node != text || !staysInPlace))
        {
            programHasRun |= node.WarnOfRemoval();
        }

        leaving = programHasRun ? RequireRemovableRun(text) : leaving;
        using ChangeChannel.Hold hold = text.HoldProgram();
        TextImpl? recipient = staysInPlace ? text : content.Length == 0 ? null : (TextImpl)text.CopyAlone(text.Document);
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

    private static List<NodeImpl> RequireRemovableRun(TextImpl text)
    {
        List<NodeImpl> run = [.. Around(text).Select(OutermostReferenceOrSelf).Distinct()];
        run.ForEach(node => RequireRemovable(node, text));
        return run;
    }

    // Read-only text can go only with the whole reference that it is in, and nothing but text may be lost that way.
    private static void RequireRemovable(NodeImpl top, TextImpl text)
    {
        (top.Parent ?? text).RequireWritable();
        for (NodeImpl? node = top; node is not null; node = node.Following(top))
        {
            if (node is not (TextImpl or EntityReferenceImpl))
            {
                const string WayOut = "Replace the reference with clones of its children first.";
                throw text.Error(
                    DOMExceptionCode.NoModificationAllowed,
                    $"the text runs on into {top.Describe()}, which also holds {node.Describe()}. {WayOut}");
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
