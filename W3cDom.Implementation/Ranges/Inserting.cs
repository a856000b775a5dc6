using W3cDom.Tree;

namespace W3cDom.Ranges;

/// <summary>Inserting at a range and surrounding its content: sections 2.9 and 2.10. Checks go as in <see cref="Cutting"/>.</summary>
internal static class Inserting
{
    public static void Insert(Boundaries range, INode newNode)
    {
        NodeImpl node = CheckInsertion(range.Start, newNode, isLeaving: _ => false);
        if (node is DocumentFragmentImpl ? node.WarnOfEmptying() : node.WarnOfRemoval())
        {
            CheckInsertion(range.Start, newNode, isLeaving: _ => false);
        }

        using ChangeChannel.Hold hold = range.Start.Container.HoldProgram();
        InsertAt(range.Start, node);
    }

    public static void Surround(Boundaries range, INode newParent)
    {
        Selection selection = CheckSurrounding(range, newParent);
        var wrapper = (NodeImpl)newParent;
        bool isSelected = selection.WholeNodes.Contains(wrapper);
        if (Cutting.WarnOfRemovals(selection) | wrapper.WarnOfEmptying() | (!isSelected && wrapper.WarnOfRemoval()))
        {
            selection = CheckSurrounding(range, newParent);
        }

        var content = new FragmentBuilder(selection);
        using (wrapper.HoldProgram())
        {
            Cutting.Cut(range, selection, content);
            wrapper.UnlinkChildren();
            InsertAt(range.Start, wrapper);
            wrapper.AppendChild(content.Fragment);
            range.MoveTo(Place.Before(wrapper), Place.After(wrapper));
        }

        content.AnnounceCopies();
    }

    private static void InsertAt(Place place, NodeImpl node)
    {
        NodeImpl parent = ParentAt(place);
        NodeImpl? before = place.Container is TextImpl text ? (NodeImpl)text.SplitText(place.DataOffset) : place.ChildAfter;
        before = before == node ? node.Next : before;
        parent.InsertBefore(node, before);
    }

    // A text without a parent stands for itself, and is then refused as any node that can have no children.
    private static NodeImpl ParentAt(Place place) => place.Container is TextImpl { Parent: { } parent } ? parent : place.Container;

    private static NodeImpl CheckInsertion(Place place, INode newNode, Func<NodeImpl, bool> isLeaving)
    {
        ArgumentNullException.ThrowIfNull(newNode);
        if (newNode.NodeType is NodeType.Attribute or NodeType.Entity or NodeType.Notation or NodeType.Document)
        {
            throw WrongType(newNode, "can be nobody's child, so a range cannot insert it.");
        }

        NodeImpl parent = ParentAt(place);
        NodeImpl node = parent.RequireInsertable(newNode);
        if (node == place.Container)
        {
            string message = $"the range starts in {node.Describe()}, which cannot go into itself. Insert a copy made with CloneNode.";
            throw node.Error(DOMExceptionCode.HierarchyRequest, message);
        }

        (parent as DocumentImpl)?.RequireRoomFor([node], isLeaving);
        return node;
    }

    private static Selection CheckSurrounding(Boundaries range, INode newParent)
    {
        ArgumentNullException.ThrowIfNull(newParent);
        var selection = new Selection(range.Start, range.End);
        IEnumerable<NodeImpl> partlySelected = selection.Pieces.Where(piece => !piece.IsWhole).Select(piece => piece.Node);
        if (partlySelected.FirstOrDefault(node => node is not TextImpl && node != selection.Ancestor) is { } cut)
        {
            string message = $"the range selects only part of {cut.Describe()}. Put both boundaries inside it, or both outside.";
            throw new RangeException(RangeExceptionCode.BadBoundaryPoints, message);
        }

        if (newParent.NodeType is NodeType.DocumentType or NodeType.DocumentFragment)
        {
            throw WrongType(newParent, "cannot surround a range's content. Use an element.");
        }

        NodeImpl wrapper = CheckInsertion(selection.Seam, newParent, selection.WholeNodes.Contains);
        selection.RequireNoDoctype();
        selection.RequireWritable();
        wrapper.RequireWritable();
        if (wrapper is not ElementImpl)
        {
            throw wrapper.Error(DOMExceptionCode.HierarchyRequest, $"{wrapper.Describe()} can have no children. Use an element.");
        }

        return selection;
    }

    private static RangeException WrongType(INode node, string fault)
    {
        string name = (node as NodeImpl)?.Describe() ?? Syntax.Display.Quote(node.NodeName);
        return new RangeException(RangeExceptionCode.InvalidNodeType, $"{name} {fault}");
    }
}
