namespace W3cDom.Tree;

/// <summary><see cref="INode.Normalize"/>: no empty text nodes, and no two text nodes side by side.</summary>
internal static class Normalizing
{
    public static void Normalize(NodeImpl root)
    {
        // A mutation listener may move nodes while text is joined, so the walk comes first.
        NodesToJoinIn(root).ForEach(JoinTexts);
    }

    /// <summary>Normalizes the children of one node.</summary>
    public static void JoinTexts(NodeImpl parent)
    {
        if (!parent.HasMadeChildren || parent.IsReadOnly || FirstNeedless(parent.First) is null)
        {
            return;
        }

        // Texts that a mutation listener adds on the way are left alone, or it could keep this going for ever.
        foreach (PlainTextImpl text in parent.ChildrenNow().OfType<PlainTextImpl>())
        {
            if (IsNeedlessIn(parent, text) && (!text.WarnOfRemoval() || IsNeedlessIn(parent, text)))
            {
                Dissolve(text);
            }
        }
    }

    private static List<NodeImpl> NodesToJoinIn(NodeImpl root)
    {
        List<NodeImpl> found = [];

        // What the parser made is normal already, so untouched content stays untouched.
        for (NodeImpl? node = root; node is not null; node = node.HasMadeChildren ? node.First : node.FollowingSubtree(root))
        {
            AttrImpl? attribute = node is ElementImpl { HasMadeAttributes: true } element ? element.FirstAttribute : null;
            for (; attribute is not null; attribute = attribute.NextAttribute)
            {
                Consider(attribute);
            }

            Consider(node);
        }

        return found;

        void Consider(NodeImpl parent)
        {
            if (parent.HasMadeChildren && FirstNeedless(parent.First) is not null)
            {
                found.Add(parent);
            }
        }
    }

    // Goes forwards only, since looking back would make every chain's backward links.
    private static PlainTextImpl? FirstNeedless(NodeImpl? from)
    {
        bool followsText = false;
        for (NodeImpl? node = from; node is not null; node = node.Next)
        {
            if (node is PlainTextImpl text && (followsText || text.Length == 0))
            {
                return text;
            }

            followsText = node is PlainTextImpl;
        }

        return null;
    }

    private static bool IsNeedlessIn(NodeImpl parent, PlainTextImpl text) =>
        text.Parent == parent && (text.Length == 0 || text.Previous is PlainTextImpl);

    private static void Dissolve(PlainTextImpl text)
    {
        using ChangeChannel.Hold hold = text.HoldProgram();
        if (text.Previous is PlainTextImpl earlier)
        {
            int offset = earlier.Length;
            if (text.Length > 0)
            {
                earlier.Splice(offset, 0, text.Data);
            }

            text.Changes?.Announce(Change.TextJoined(text, offset, earlier));
        }

        text.Parent!.Unlink(text);
    }
}
