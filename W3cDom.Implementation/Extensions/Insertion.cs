using System.Globalization;
using W3cDom.Tree;

namespace W3cDom.Extensions;

/// <summary>One call of <c>Append</c> or its kin. All of its nodes are checked before the first is moved.</summary>
internal sealed class Insertion
{
    private readonly NodeImpl parent;
    private readonly List<NodeImpl> coming = [];

    /// <param name="leaving">The children that the caller will remove before it calls <see cref="Before"/>.</param>
    public Insertion(NodeImpl parent, IEnumerable<object> nodes, IEnumerable<NodeImpl>? leaving = null)
    {
        ArgumentNullException.ThrowIfNull(nodes);
        this.parent = parent;
        parent.RequireWritable();

        // A lazy sequence may edit the tree, so it has to have ended before anything is checked.
        List<INode> given = [];
        foreach (object item in nodes)
        {
            given.AddRange(item switch
            {
                null => throw new ArgumentNullException(nameof(nodes), "One of the nodes is null."),
                INode node => [node],
                IEnumerable<INode> several => several,
                _ when TextOf(item) is { } text => [parent.Document.CreateTextNode(text)],
                _ => throw new ArgumentException(
                    $"A {item.GetType().Name} cannot be inserted. Give nodes, strings or numbers.", nameof(nodes)),
            });
        }

        leaving ??= [];
        Check(given, leaving);
        if (parent.Changes is { GivesWarnings: true } && WarnOfRemovals(leaving))
        {
            Check(given, leaving);
        }
    }

    /// <summary>Inserts the nodes before a child, or at the end. A child that is among them gives way to the next that is not.</summary>
    public void Before(NodeImpl? child)
    {
        HashSet<NodeImpl> moving = child is null ? [] : [.. coming];
        while (child is not null && moving.Contains(child))
        {
            child = child.Next;
        }

        using ChangeChannel.Hold hold = parent.HoldProgram();
        foreach (NodeImpl node in coming)
        {
            parent.InsertBefore(node, child);
        }
    }

    private void Check(List<INode> given, IEnumerable<NodeImpl> leaving)
    {
        coming.Clear();
        coming.AddRange(given.Select(parent.RequireInsertable));
        (parent as DocumentImpl)?.RequireRoomFor(coming, leaving.Contains);
    }

    // Each node that will leave a parent is told once. True if the program's code has run.
    private bool WarnOfRemovals(IEnumerable<NodeImpl> leaving)
    {
        IEnumerable<NodeImpl> moving = coming.SelectMany(node => node is DocumentFragmentImpl ? node.ChildrenNow() : [node]);
        bool hasRun = false;
        foreach (NodeImpl node in leaving.Union(moving).ToList())
        {
            hasRun |= node.WarnOfRemoval();
        }

        return hasRun;
    }

    private static string? TextOf(object item) => item switch
    {
        string text => text,
        bool truth => truth ? "true" : "false",
        _ => item is decimal || item.GetType().IsPrimitive ? Convert.ToString(item, CultureInfo.InvariantCulture) : null,
    };
}
