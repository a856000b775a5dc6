using W3cDom.Tree;

namespace W3cDom.Ranges;

/// <summary>
/// A place that edits keep right. All the boundaries at one place share one anchor, which knows none of them, and anchors that
/// come to the same place are merged. So an edit's work does not depend on how many ranges there are.
/// </summary>
internal sealed class Anchor
{
    private Anchor? mergedInto;
    private int rank;

    /// <summary>The node that it lies in, or just after. In an <see cref="AnchorTree"/> only the root's counts.</summary>
    public NodeImpl? Node { get; set; }

    public bool IsAfterNode { get; set; }

    /// <summary>Its offset, less that of <see cref="Up"/>.</summary>
    public int Shift { get; set; }

    public int Priority { get; } = Random.Shared.Next();

    public Anchor? Up { get; set; }

    public Anchor? Left { get; set; }

    public Anchor? Right { get; set; }

    public Place Place
    {
        get
        {
            Anchor anchor = this;
            while (anchor.mergedInto is { } survivor)
            {
                anchor = survivor;
            }

            int offset = anchor.Shift;
            while (anchor.Up is { } up)
            {
                offset += up.Shift;
                anchor = up;
            }

            return anchor.IsAfterNode ? Place.After(anchor.Node!) : new Place(anchor.Node!, null, offset);
        }
    }

    /// <summary>Makes one of two anchors that are in no tree. The higher rank survives, which keeps the way to it short.</summary>
    public static Anchor? Merge(Anchor? first, Anchor? second)
    {
        if (first is null || second is null)
        {
            return first ?? second;
        }

        (Anchor survivor, Anchor other) = first.rank >= second.rank ? (first, second) : (second, first);
        survivor.rank = Math.Max(survivor.rank, other.rank + 1);
        other.mergedInto = survivor;
        other.Node = null;
        return survivor;
    }
}
