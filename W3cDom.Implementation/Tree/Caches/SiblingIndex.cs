namespace W3cDom.Tree;

/// <summary>
/// Finds the nth node of a long chain of children or attributes. While the chain is unchanged it uses an array. After an
/// edit it walks from the node last asked for, or from the nearer end, until the walking has cost as much as a new array.
/// So loops that read, and loops that edit where they read, are both linear.
/// </summary>
internal sealed class SiblingIndex
{
    /// <summary>Chains up to this length, and the start of longer ones, are simply walked.</summary>
    public const int Short = 32;

    private readonly Lock cursorLock = new();
    private readonly bool elementsOnly;
    private NodeImpl[]? array;
    private Dictionary<NodeImpl, int>? positions;
    private NodeImpl? cursor;
    private int cursorIndex;
    private long walked;

    public SiblingIndex(NodeImpl? first, bool elementsOnly = false)
    {
        this.elementsOnly = elementsOnly;
        for (NodeImpl? node = AtOrAfter(first); node is not null; node = AtOrAfter(node.Next))
        {
            Count++;
        }

        walked = Count;
    }

    public int Count { get; private set; }

    public static int? CountIfShort(NodeImpl? first)
    {
        int count = 0;
        for (NodeImpl? node = first; node is not null; node = node.Next)
        {
            if (++count > Short)
            {
                return null;
            }
        }

        return count;
    }

    public static NodeImpl? Walk(NodeImpl? node, int steps)
    {
        for (; steps > 0 && node is not null; steps--)
        {
            node = node.Next;
        }

        return steps < 0 ? null : node;
    }

    public NodeImpl? Item(NodeImpl? first, int index)
    {
        if (first is null || (uint)index >= (uint)Count)
        {
            return null;
        }

        if (array is { } nodes)
        {
            return nodes[index];
        }

        lock (cursorLock)
        {
            MoveCursor(first, index);
            if (walked >= Count)
            {
                Volatile.Write(ref array, ToArray(first));
            }

            return cursor;
        }
    }

    /// <summary>The reverse of <see cref="Item"/>, at the same cost: a walk to the cursor or an end, until a table is cheaper.</summary>
    public int IndexOf(NodeImpl first, NodeImpl node)
    {
        if (positions is { } known)
        {
            return known[node];
        }

        lock (cursorLock)
        {
            (cursorIndex, cursor) = (SearchFrom(node), node);
            if (walked >= (long)Short * Count)
            {
                Volatile.Write(ref positions, ToArray(first).Index().ToDictionary(each => each.Item, each => each.Index));
            }

            return cursorIndex;
        }
    }

    /// <summary>Call after the node is linked.</summary>
    public void Added(NodeImpl node) => Edited(node, +1);

    /// <summary>Call before the node is unlinked.</summary>
    public void Removing(NodeImpl node) => Edited(node, -1);

    private void Edited(NodeImpl node, int change)
    {
        if (elementsOnly && node is not ElementImpl)
        {
            return;
        }

        Count += change;
        array = null;
        positions = null;
        walked = 0;
        if (node == cursor)
        {
            cursor = AtOrAfter(node.Next);
        }
        else if (cursor is not null)
        {
            bool? isBefore = IsBeforeCursor(node);
            cursor = isBefore is null ? null : cursor;
            cursorIndex += isBefore == true ? change : 0;
        }
    }

    // Null if neither the cursor nor an end of the chain is near enough to tell.
    private bool? IsBeforeCursor(NodeImpl node)
    {
        NodeImpl? ahead = node;
        NodeImpl? behind = node;
        for (int i = 0; i < Short; i++)
        {
            ahead = ahead.Next;
            behind = behind.Previous;
            if (ahead == cursor || behind is null)
            {
                return true;
            }

            if (behind == cursor || ahead is null)
            {
                return false;
            }
        }

        return null;
    }

    private int SearchFrom(NodeImpl node)
    {
        NodeImpl? ahead = node;
        NodeImpl? behind = node;
        for (int steps = 0; ; steps++, walked++)
        {
            if (behind is null || ahead is null)
            {
                return behind is null ? steps - 1 : Count - steps;
            }

            if (behind == cursor || ahead == cursor)
            {
                return behind == cursor ? cursorIndex + steps : cursorIndex - steps;
            }

            (ahead, behind) = (AtOrAfter(ahead.Next), AtOrBefore(behind.Previous));
        }
    }

    private void MoveCursor(NodeImpl first, int index)
    {
        int fromEnd = Count - 1 - index;
        if (cursor is null || Math.Abs(index - cursorIndex) > Math.Min(index, fromEnd))
        {
            (cursor, cursorIndex) = index <= fromEnd ? (AtOrAfter(first)!, 0) : (AtOrBefore(first.EndOfChain)!, Count - 1);
        }

        walked += Math.Abs(index - cursorIndex);
        for (; cursorIndex < index; cursorIndex++)
        {
            cursor = AtOrAfter(cursor.Next)!;
        }

        for (; cursorIndex > index; cursorIndex--)
        {
            cursor = AtOrBefore(cursor.Previous)!;
        }
    }

    private NodeImpl? AtOrAfter(NodeImpl? node) => elementsOnly ? ElementSiblings.AtOrAfter(node) : node;

    private NodeImpl? AtOrBefore(NodeImpl? node) => elementsOnly ? ElementSiblings.AtOrBefore(node) : node;

    private NodeImpl[] ToArray(NodeImpl first)
    {
        var nodes = new NodeImpl[Count];
        NodeImpl? node = AtOrAfter(first);
        for (int i = 0; node is not null; node = AtOrAfter(node.Next))
        {
            nodes[i++] = node;
        }

        return nodes;
    }
}
