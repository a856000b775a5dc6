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
        NodeImpl? child = parent.HasMadeChildren && !parent.IsReadOnly ? parent.First : null;
        while (FirstNeedless(child) is { } text)
        {
            NodeImpl? before = text.Previous;
            if (!text.WarnOfRemoval() || (text.Parent == parent && IsNeedless(text)))
            {
                before = text.Previous;
                Dissolve(text);
            }

            child = before?.Parent == parent ? before : parent.First;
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

    private static bool IsNeedless(PlainTextImpl text) => text.Length == 0 || text.Previous is PlainTextImpl;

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
