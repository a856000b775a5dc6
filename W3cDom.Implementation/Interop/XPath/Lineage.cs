using W3cDom.Tree;

namespace W3cDom.Interop;

/// <summary>
/// A node with its ancestors. Beside its parent, each has a jump to an ancestor further up, whose lengths (1, 1, 3, 1, 1, 3, 7, …)
/// depend on the depth alone. So any ancestor is reached in a logarithmic number of steps.
/// </summary>
internal sealed class Lineage
{
    private readonly Lineage jump;

    public Lineage(NodeImpl node, Lineage? parent)
    {
        (Node, Parent, Depth) = (node, parent, parent is null ? 0 : parent.Depth + 1);
        jump = parent is null ? this
            : parent.Depth - parent.jump.Depth == parent.jump.Depth - parent.jump.jump.Depth ? parent.jump.jump
            : parent;
    }

    public NodeImpl Node { get; }

    public Lineage? Parent { get; }

    public int Depth { get; }

    /// <summary>Climbs from two nodes of the same depth until they have the same parent, or none.</summary>
    public static (Lineage First, Lineage Second) Fork(Lineage first, Lineage second)
    {
        while (first.Parent != second.Parent)
        {
            (first, second) = first.jump != second.jump ? (first.jump, second.jump) : (first.Parent!, second.Parent!);
        }

        return (first, second);
    }

    /// <summary>The ancestor at a depth; this one if it is no deeper.</summary>
    public Lineage At(int depth)
    {
        Lineage found = this;
        while (found.Depth > depth)
        {
            found = found.jump.Depth >= depth ? found.jump : found.Parent!;
        }

        return found;
    }
}
