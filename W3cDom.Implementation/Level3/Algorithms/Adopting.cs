using W3cDom.Tree;

namespace W3cDom.Level3;

/// <summary><c>AdoptNode</c>: moves a subtree to another document, whose DTD it follows from then on.</summary>
internal sealed class Adopting(DocumentImpl from, DocumentImpl to)
{
    private readonly List<NodeImpl> withUserData = [];

    public static void Adopt(DocumentImpl document, NodeImpl source)
    {
        RequireAdoptable(document, source);
        source.Detach();
        new Adopting(source.Document, document).Move(source);
    }

    private static void RequireAdoptable(DocumentImpl document, NodeImpl source)
    {
        if (source.NodeType is NodeType.Document or NodeType.DocumentType)
        {
            throw document.Error(DOMExceptionCode.NotSupported, $"{source.Describe()} cannot be adopted. Adopt the DocumentElement, or copy the whole document with CloneNode.");
        }

        // A reference is read-only within, but can move as a whole.
        if (source is not EntityReferenceImpl)
        {
            source.RequireWritable();
        }
    }

    private void Move(NodeImpl root)
    {
        // Each document hears of one edit. That ends the searches cached inside the subtree, and keeps all others.
        from.Caches.Removing(root);
        RemovalWatchers.HandOver(from, to, () => MoveSubtree(root));
        to.Caches.Inserted(root);
        withUserData.ForEach(node => UserData.Notify(UserDataOperation.Adopted, node, null));
    }

    // This makes every node of untouched content, whose rows hold the old DTD's defaults and entities.
    private void MoveSubtree(NodeImpl root)
    {
        for (NodeImpl? node = root; node is not null;)
        {
            MoveNode(node);
            node = node is EntityReferenceImpl or AttrImpl { HasMadeChildren: false } ? node.FollowingSubtree(root) : node.Following(root);
        }
    }

    private void MoveNode(NodeImpl node)
    {
        if (from != to)
        {
            DropWhatTheDtdGave(node);
            node.ChangeDocument(from, to);
        }

        if (UserData.IsOn(node))
        {
            withUserData.Add(node);
        }

        // An attribute holds no elements, so this goes only one call deeper.
        for (AttrImpl? attribute = (node as ElementImpl)?.FirstAttribute; attribute is not null; attribute = attribute.NextAttribute)
        {
            MoveSubtree(attribute);
        }

        if (from != to)
        {
            AddWhatTheDtdGives(node);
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

    private void AddWhatTheDtdGives(NodeImpl node)
    {
        if (node is ElementImpl element)
        {
            to.CompleteNewElement(element);
        }
        else if (node is EntityReferenceImpl reference)
        {
            to.Expand(reference);
        }
    }
}
