using W3cDom.Tree;

namespace W3cDom.Ranges;

/// <summary>Puts the pieces of a selection together in a new fragment.</summary>
internal sealed class FragmentBuilder
{
    // For each node that holds pieces, the node of the fragment that gets them.
    private readonly Dictionary<NodeImpl, NodeImpl> holders = [];
    private readonly List<Change> copies = [];

    public FragmentBuilder(Selection selection)
    {
        Fragment = (DocumentFragmentImpl)selection.Ancestor.Document.CreateDocumentFragment();
        holders[selection.Ancestor] = Fragment;
    }

    public DocumentFragmentImpl Fragment { get; }

    public void Copy(Piece piece)
    {
        NodeImpl holder = HolderOf(piece.Node);

        // A reference stands for all of its entity, so a part of one is copied as plain content.
        if (piece is { IsWhole: false, Node: EntityReferenceImpl })
        {
            holders[piece.Node] = holder;
            return;
        }

        NodeImpl copy = piece.Copy();
        holder.AppendNew(copy);
        holders[piece.Node] = copy;
        copies.Add(Change.Cloned(piece.Node, copy));
    }

    public void Move(NodeImpl node)
    {
        NodeImpl holder = HolderOf(node);
        node.Parent!.Unlink(node);
        holder.Link(node, null);
    }

    /// <summary>Call when the tree is whole, for this may run the program's code.</summary>
    public void AnnounceCopies() => copies.ForEach(copy => copy.Node.Changes?.Announce(copy));

    // A range within one node's data has that node as its ancestor and as its only piece.
    private NodeImpl HolderOf(NodeImpl node) => holders.GetValueOrDefault(node) ?? holders[node.Parent!];
}
