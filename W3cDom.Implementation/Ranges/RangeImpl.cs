using W3cDom.Tree;

namespace W3cDom.Ranges;

/// <summary>A range: the rules for where its boundaries may go. It belongs to the document that its containers are in.</summary>
internal sealed class RangeImpl(Place start, Place end) : IRange
{
    private Boundaries? boundaries = new(start, end);

    public INode StartContainer => Start.Container;

    public int StartOffset => Start.Offset;

    public INode EndContainer => End.Container;

    public int EndOffset => End.Offset;

    public bool Collapsed => Start == End;

    public INode CommonAncestorContainer => Fork.Of(Start.Container, End.Container)!.Value.Ancestor;

    private Boundaries Live =>
        boundaries ?? throw new DOMException(DOMExceptionCode.InvalidState, "the range has been detached. Make another with CreateRange.");

    private Place Start => Live.Start;

    private Place End => Live.End;

    public void SetStart(INode refNode, int offset) => MoveStart(Place.At(RequireContainer(refNode), offset));

    public void SetEnd(INode refNode, int offset) => MoveEnd(Place.At(RequireContainer(refNode), offset));

    public void SetStartBefore(INode refNode) => MoveStart(Place.Before(RequireRootedChild(refNode)));

    public void SetStartAfter(INode refNode) => MoveStart(Place.After(RequireRootedChild(refNode)));

    public void SetEndBefore(INode refNode) => MoveEnd(Place.Before(RequireRootedChild(refNode)));

    public void SetEndAfter(INode refNode) => MoveEnd(Place.After(RequireRootedChild(refNode)));

    public void Collapse(bool toStart)
    {
        Place place = toStart ? Start : End;
        Live.MoveTo(place, place);
    }

    public void SelectNode(INode refNode)
    {
        NodeImpl node = RequireChild(refNode);
        Live.MoveTo(Place.Before(node), Place.After(node));
    }

    public void SelectNodeContents(INode refNode)
    {
        NodeImpl node = RequireContainer(refNode);
        Live.MoveTo(Place.StartOf(node), Place.EndOf(node));
    }

    public short CompareBoundaryPoints(CompareHow how, IRange sourceRange)
    {
        ArgumentNullException.ThrowIfNull(sourceRange);
        NodeImpl container = Start.Container;
        var source = sourceRange as RangeImpl;
        int? order = how switch
        {
            _ when source is null => null,
            CompareHow.StartToStart => Start.CompareTo(source.Start),
            CompareHow.StartToEnd => End.CompareTo(source.Start),
            CompareHow.EndToEnd => End.CompareTo(source.End),
            CompareHow.EndToStart => Start.CompareTo(source.End),
            _ => throw container.Error(DOMExceptionCode.NotSupported, $"{how} is no way to compare. Use a member of CompareHow."),
        };
        return (short?)order
            ?? throw container.Error(DOMExceptionCode.WrongDocument, "the ranges lie in different trees, so neither comes first.");
    }

    public void DeleteContents() => Cutting.Delete(Live);

    public IDocumentFragment ExtractContents() => Cutting.Extract(Live);

    public IDocumentFragment CloneContents()
    {
        var selection = new Selection(Start, End);
        selection.RequireNoDoctype();
        var builder = new FragmentBuilder(selection);
        foreach (Piece piece in selection.Pieces)
        {
            builder.Copy(piece);
        }

        builder.AnnounceCopies();
        return builder.Fragment;
    }

    public void InsertNode(INode newNode) => Inserting.Insert(Live, newNode);

    public void SurroundContents(INode newParent) => Inserting.Surround(Live, newParent);

    public IRange CloneRange() => new RangeImpl(Start, End);

    public override string ToString() => new Selection(Start, End).Text();

    public void Detach()
    {
        Live.Follower.Forget(Live);
        boundaries = null;
    }

    private static NodeImpl RootOf(NodeImpl node)
    {
        while (node.Parent is { } parent)
        {
            node = parent;
        }

        return node;
    }

    private static RangeException WrongType(NodeImpl node, string fault) =>
        new(RangeExceptionCode.InvalidNodeType, $"{node.Describe()} {fault}");

    private void MoveStart(Place place) => Live.MoveTo(place, place.CompareTo(End) <= 0 ? End : place);

    private void MoveEnd(Place place) => Live.MoveTo(place.CompareTo(Start) >= 0 ? Start : place, place);

    private NodeImpl RequireOwn(INode refNode) => Start.Container.RequireSameDocument(refNode);

    private NodeImpl RequireContainer(INode refNode)
    {
        NodeImpl node = RequireOwn(refNode);
        return node is DocumentTypeImpl || RootOf(node) is EntityImpl or NotationImpl
            ? throw WrongType(node, "is part of the DTD, where no range can lie. Use a node of the content.")
            : node;
    }

    private NodeImpl RequireChild(INode refNode)
    {
        NodeImpl node = RequireOwn(refNode);
        RequireContainer(node.Parent ?? throw WrongType(node, "has no parent, so there is no place beside it. Use SelectNodeContents."));
        return node;
    }

    private NodeImpl RequireRootedChild(INode refNode)
    {
        NodeImpl node = RequireChild(refNode);
        return RootOf(node) is DocumentImpl or DocumentFragmentImpl or AttrImpl
            ? node
            : throw WrongType(node, "is in no document, fragment or attribute. Insert its tree into one, or use SetStart and SetEnd.");
    }
}
