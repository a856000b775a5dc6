using W3cDom.Tree;

namespace W3cDom.Level3;

/// <summary><c>AdoptNode</c>: moves a subtree to another document, whose DTD it follows from then on.</summary>
internal static class Adopting
{
    public static void Adopt(DocumentImpl document, NodeImpl source)
    {
        RequireAdoptable(document, source);
        source.WarnOfRemoval();

        // What listens to the old document will subscribe to the new one, so that needs a channel to be held.
        DocumentImpl from = source.Document;
        ChangeChannel? arrival = from.Channel is null ? document.Channel : document.OpenChannel();
        List<NodeImpl> withUserData = [];
        ChangeChannel.HoldBoth(from.Channel, arrival, () =>
        {
            source.Detach();
            if (from != document)
            {
                Move(source, from, document);
            }

            withUserData.AddRange(NodesIn(source).Where(UserData.IsOn));
        });

        withUserData.ForEach(node => UserData.Notify(UserDataOperation.Adopted, node, null));
    }

    private static void RequireAdoptable(DocumentImpl document, NodeImpl source)
    {
        if (source.NodeType is NodeType.Document or NodeType.DocumentType)
        {
            throw document.Error(
                DOMExceptionCode.NotSupported,
                $"{source.Describe()} cannot be adopted. Adopt the DocumentElement, or copy the whole document with CloneNode.");
        }

        // A reference is read-only within, but can move as a whole.
        if (source is not EntityReferenceImpl)
        {
            source.RequireWritable();
        }
    }

    private static void Move(NodeImpl root, DocumentImpl from, DocumentImpl to)
    {
        List<NodeImpl> nodes = [];
        foreach (NodeImpl node in NodesIn(root))
        {
            DropWhatTheDtdGave(node);
            nodes.Add(node);
        }

        nodes.ForEach(node => node.ChangeDocument(from, to));
        from.CountEdit();
        from.Channel?.Announce(Change.Adopted(root, to));
        nodes.ForEach(node => AddWhatTheDtdGives(node, to));
    }

    // This makes every node of untouched content, whose rows hold the old DTD's defaults and entities.
    private static IEnumerable<NodeImpl> NodesIn(NodeImpl root)
    {
        for (NodeImpl? node = root; node is not null;)
        {
            yield return node;

            // An attribute holds no elements, so this goes only one call deeper.
            for (AttrImpl? attribute = (node as ElementImpl)?.FirstAttribute; attribute is not null; attribute = attribute.NextAttribute)
            {
                foreach (NodeImpl part in NodesIn(attribute))
                {
                    yield return part;
                }
            }

            bool hasOwnChildren = node is not (EntityReferenceImpl or AttrImpl { HasMadeChildren: false });
            node = hasOwnChildren ? node.Following(root) : node.FollowingSubtree(root);
        }
    }

    private static void DropWhatTheDtdGave(NodeImpl node)
    {
        if (node is ElementImpl element)
        {
            DefaultAttributes.Remove(element);
        }
        else if (node is EntityReferenceImpl)
        {
            node.UnlinkChildren();
        }
    }

    private static void AddWhatTheDtdGives(NodeImpl node, DocumentImpl to)
    {
        if (node is ElementImpl element)
        {
            to.CompleteNewElement(element);
        }
        else if (node is EntityReferenceImpl reference)
        {
            // The reference is not new, so its new children are linked, which announces them.
            var expanded = (EntityReferenceImpl)reference.CopyAlone(to);
            to.Expand(expanded);
            while (expanded.First is { } child)
            {
                expanded.Unlink(child);
                reference.Link(child, null);
            }
        }
    }
}
