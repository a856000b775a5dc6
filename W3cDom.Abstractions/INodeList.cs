namespace W3cDom;

/// <summary>
/// Nodes in order. The list is live: it shows the tree as it is now, not as it was when the list was made. Enumerating
/// it behaves as a loop over its indexes does.
/// </summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-536297177"/>
public interface INodeList : IReadOnlyList<INode>
{
    /// <summary>The node at <paramref name="index"/>, counted from 0, or null when the index is out of range.</summary>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-844377136"/>
    INode? Item(int index);

    /// <summary>How many nodes the list has now.</summary>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-203510337"/>
    int Length { get; }
}
