namespace W3cDom;

/// <summary>
/// A run of text in an element or attribute. The parser makes one node of each run; edits may leave several side by
/// side, until <see cref="INode.Normalize"/> joins them.
/// </summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-1312295772"/>
public interface IText : ICharacterData
{
    /// <summary>
    /// Moves the data from <paramref name="offset"/> on into a new node of the same kind, which becomes the next
    /// sibling if this node has a parent.
    /// </summary>
    /// <returns>The new node.</returns>
    /// <exception cref="DOMException">
    /// INDEX_SIZE_ERR: <paramref name="offset"/> is negative or greater than the length.
    /// </exception>
    /// <exception cref="DOMException">NO_MODIFICATION_ALLOWED_ERR: this node is read-only.</exception>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-38853C1D"/>
    IText SplitText(int offset);
}
