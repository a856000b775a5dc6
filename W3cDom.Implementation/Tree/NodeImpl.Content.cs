using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text;

namespace W3cDom.Tree;

// Content is made on first touch. The DOM rules see only First, CharacterData and FirstAttribute, which hide that.
internal abstract partial class NodeImpl
{
    private const int LongData = 256;

    internal NodeImpl? First
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            object? held = content;
            return held is null || Has(NodeFlags.HasData) ? null
                : held is RowStore or string ? TouchChildren()
                : Unsafe.As<NodeImpl>(held);
        }
    }

    /// <summary>Whether there are child objects. False for content that is still untouched.</summary>
    internal bool HasMadeChildren => content is not (null or string or RowStore or StringBuilder);

    /// <summary>The text under this node, if that is plain to see: there is no child, or one text that starts with no whitespace.</summary>
    internal string? PlainText
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => content switch
        {
            null => string.Empty,
            PlainTextImpl { next: null, content: string { Length: > 0 } data } when data[0] > ' ' => data,
            _ => null,
        };
    }

    /// <summary>The row that this node was made from.</summary>
    internal int RowIndex => row;

    /// <summary>The line and column where this node was parsed, if they were kept.</summary>
    internal (int Line, int Column)? Position => Has(NodeFlags.HasPosition) ? Document.Positions![row] : null;

    /// <summary>
    /// The data of a node that <see cref="NodeFlags.HasData"/>. Two readers may both make the string, which does no harm.
    /// </summary>
    private protected string CharacterData
    {
        get => content as string ?? MakeData();
        set => content = value;
    }

    /// <summary>The length of <see cref="CharacterData"/>, which a loop that appends can ask for without a copy.</summary>
    private protected int CharacterCount => content is StringBuilder appended ? appended.Length : CharacterData.Length;

    /// <summary>The value of an attribute that has no child objects; null if it has some.</summary>
    private protected string? ValueWithoutChildren
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => content as string ?? MakeValue();
        set => content = value;
    }

    /// <summary>Whether the children or the data are untouched, and so can be read from the rows at <see cref="RowIndex"/>.</summary>
    internal bool IsUntouched([NotNullWhen(true)] out RowStore? rows) => (rows = content as RowStore) is not null;

    /// <summary>Gives a new document or fragment the top level of what was parsed as its children.</summary>
    internal void TakeContent(RowStore rows) => content = ChainFactory.Children(rows, 0, this);

    /// <summary>Gives a node that is being made from rows the first of its children.</summary>
    internal void TakeFirstChild(NodeImpl child) => content = child;

    /// <summary>
    /// Makes this node's untouched content, unless another reader gets there first. <see cref="ReadAhead"/> is not told of it.
    /// </summary>
    internal void MakeContent(RowStore rows, Reach reach)
    {
        NodeImpl? first = reach == Reach.Children ? ChainFactory.Children(rows, row, this) : ChainFactory.Descendants(rows, this, reach);
        Interlocked.CompareExchange(ref content, first, rows);
    }

    /// <summary>Records the place of a parsed node that has no row, if its document keeps places.</summary>
    internal void TakePosition(Syntax.Place place)
    {
        if (Document.Positions is { } positions)
        {
            row = positions.Count;
            positions.Add((place.ShortLine, place.ShortColumn));
            flags |= NodeFlags.HasPosition;
        }
    }

    /// <summary>Gives a copy the same untouched content as this node, if it has any. That is all that a deep clone of it takes.</summary>
    internal bool TryShareContent(NodeImpl copy)
    {
        object? held = content;
        bool untouched = held is RowStore or string;
        copy.content = untouched ? held : null;
        return untouched;
    }

    /// <summary>Gives a copy this node's row, and with it this node's place in the source.</summary>
    internal void ShareRow(NodeImpl copy)
    {
        copy.row = row;
        copy.flags |= flags & (NodeFlags.HasPosition | NodeFlags.SourceMarks);
    }

    /// <summary>
    /// Makes the children that a string stands for, and returns the first. Only attributes and entities have such a stand-in.
    /// </summary>
    private protected virtual NodeImpl? MakeChildren(string standIn) => null;

    /// <summary>Adds to <see cref="CharacterData"/>, in time that does not grow with what is there.</summary>
    private protected void AppendCharacters(string more)
    {
        if (content is StringBuilder appended)
        {
            appended.Append(more);
        }
        else
        {
            string data = CharacterData;
            content = data.Length < LongData ? data + more : new StringBuilder(data).Append(more);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private string MakeData()
    {
        object held = content!;
        string data = held is RowStore rows ? rows.TouchValue(row) : held.ToString()!;
        content = data;
        return data;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private string? MakeValue()
    {
        object? held = content;
        if (held is not RowStore rows)
        {
            return held is null ? string.Empty : held as string;
        }

        // Another reader may be making the children, and they must not be overwritten.
        string value = rows.TouchValue(row);
        Interlocked.CompareExchange(ref content, value, held);
        return value;
    }

    // One value that is left in the rows would keep all of its old document's rows alive.
    private void LetGoOfSource()
    {
        if (content is RowStore rows && (Has(NodeFlags.HasData) || NodeType == NodeType.Attribute))
        {
            content = rows.StringOf(rows[row]);
        }
    }

    // Readers that race each make a chain; the first to store it wins, and all of them return that one.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private NodeImpl? TouchChildren()
    {
        object? held = Volatile.Read(ref content);
        var rows = held as RowStore;
        while (held is RowStore or string)
        {
            NodeImpl? made = held is not RowStore source ? MakeChildren((string)held)
                : NodeType == NodeType.Attribute ? MakeChildren(source.StringOf(source[row]))
                : ChainFactory.Children(source, row, this);
            object? found = Interlocked.CompareExchange(ref content, made, held);
            held = found == held ? made : found;
        }

        if (this is ElementImpl element)
        {
            rows?.ReadAhead.ChildrenTouched(rows, element);
        }

        return Unsafe.As<NodeImpl>(held);
    }
}
