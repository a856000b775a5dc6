using W3cDom.Tree;

namespace W3cDom.Ranges;

/// <summary>What lies between two places, as the tree stands. It only reads.</summary>
internal sealed class Selection
{
    private readonly List<Piece> pieces = [];

    public Selection(Place start, Place end)
    {
        (Start, End) = (start, end);
        Fork fork = Fork.Of(start.Container, end.Container)!.Value;
        Ancestor = fork.Ancestor;
        Seam = fork.TowardsFirst is { } holder ? Place.After(holder) : start;
        if (start == end)
        {
            return;
        }

        if (Ancestor.Has(NodeFlags.HasData))
        {
            pieces.Add(new Piece(Ancestor, IsWhole: false, start.DataOffset, end.DataOffset - start.DataOffset));
            return;
        }

        AddStartSide();
        AddEndSide();
    }

    public Place Start { get; }

    public Place End { get; }

    public NodeImpl Ancestor { get; }

    /// <summary>Where the range collapses when its content is removed.</summary>
    public Place Seam { get; }

    /// <summary>In document order, without the descendants of nodes that are selected whole.</summary>
    public IReadOnlyList<Piece> Pieces => pieces;

    public IEnumerable<NodeImpl> WholeNodes => pieces.Where(piece => piece.IsWhole).Select(piece => piece.Node);

    public string Text() => string.Concat(pieces.Select(piece => piece switch
    {
        { Node: TextImpl } => piece.Data,
        { IsWhole: true, Node.First: not null } => piece.Node.DescendantText(),
        _ => string.Empty,
    }));

    public void RequireNoDoctype()
    {
        if (WholeNodes.OfType<DocumentTypeImpl>().FirstOrDefault() is { } doctype)
        {
            string message = $"the range selects {doctype.Describe()}, which a fragment cannot hold. Start the range after it.";
            throw doctype.Error(DOMExceptionCode.HierarchyRequest, message);
        }
    }

    /// <summary>Refuses read-only content at any depth. A doctype may be removed, though nothing in it can be changed.</summary>
    public void RequireWritable()
    {
        foreach (Piece piece in pieces.Where(piece => piece.Node is not DocumentTypeImpl))
        {
            for (NodeImpl? node = piece.Node; node is not null; node = piece.IsWhole ? node.Following(piece.Node) : null)
            {
                node.RequireWritable();
            }
        }
    }

    // The partly selected nodes from the top down; then, from the bottom up, what follows the start in each.
    private void AddStartSide()
    {
        List<NodeImpl> path = PathUpFrom(Start.Container);
        foreach (NodeImpl node in Enumerable.Reverse(path))
        {
            int offset = node == Start.Container ? Start.DataOffset : 0;
            int length = node.Has(NodeFlags.HasData) ? Place.EndOf(node).DataOffset : 0;
            pieces.Add(new Piece(node, IsWhole: false, offset, length - offset));
        }

        NodeImpl? next = Start.ChildAfter;
        foreach (NodeImpl node in path)
        {
            AddWhole(next, until: null);
            next = node.Next;
        }
    }

    // From the top down: the children before the one that holds the end, and then that one.
    private void AddEndSide()
    {
        NodeImpl? next = Seam.ChildAfter;
        foreach (NodeImpl node in Enumerable.Reverse(PathUpFrom(End.Container)))
        {
            AddWhole(next, until: node);
            pieces.Add(new Piece(node, IsWhole: false, 0, node == End.Container ? End.DataOffset : 0));
            next = node.First;
        }

        AddWhole(next, until: End.ChildAfter);
    }

    private void AddWhole(NodeImpl? first, NodeImpl? until)
    {
        for (NodeImpl? node = first; node is not null && node != until; node = node.Next)
        {
            pieces.Add(new Piece(node, IsWhole: true));
        }
    }

    private List<NodeImpl> PathUpFrom(NodeImpl container)
    {
        List<NodeImpl> path = [];
        for (NodeImpl node = container; node != Ancestor; node = node.Parent!)
        {
            path.Add(node);
        }

        return path;
    }
}
