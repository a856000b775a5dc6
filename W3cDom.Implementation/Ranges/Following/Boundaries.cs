namespace W3cDom.Ranges;

/// <summary>The start and end of one range. After a move they are plain places, and the next edit of the document anchors them.</summary>
internal sealed class Boundaries
{
    private Place start;
    private Place end;
    private (Anchor Start, Anchor End)? anchors;

    public Boundaries(Place start, Place end)
    {
        Handle = new WeakReference<Boundaries>(this);
        (this.start, this.end) = (start, end);
        Follower.Moved(this);
    }

    public WeakReference<Boundaries> Handle { get; }

    public Place Start => anchors?.Start.Place ?? start;

    public Place End => anchors?.End.Place ?? end;

    public RangeFollower Follower => Start.Container.Document.Listener<RangeFollower>();

    public void MoveTo(Place newStart, Place newEnd)
    {
        bool wasAnchored = anchors is not null;
        (start, end, anchors) = (newStart, newEnd, null);
        if (wasAnchored)
        {
            Follower.Moved(this);
        }
    }

    public void AnchorBoth()
    {
        anchors = (AnchorAt(start), AnchorAt(end));
        start = end = default;
    }

    private static Anchor AnchorAt(Place place)
    {
        var anchor = new Anchor();
        NodeAnchors.Put(place, anchor);
        return anchor;
    }
}
