namespace W3cDom;

/// <summary>
/// What text, CDATA sections and comments share: a string that can be edited. Offsets and counts are in UTF-16 code
/// units, as they are in <see cref="string"/>.
/// </summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-FF21A306"/>
public interface ICharacterData : INode
{
    /// <summary>The characters themselves, with nothing escaped.</summary>
    /// <exception cref="DOMException">NO_MODIFICATION_ALLOWED_ERR: it is set on a read-only node.</exception>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-72AB8359"/>
    string Data { get; set; }

    /// <summary>The length of <see cref="Data"/>.</summary>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-7D61178C"/>
    int Length { get; }

    /// <summary>
    /// The <paramref name="count"/> units from <paramref name="offset"/> on, or fewer if the data ends first.
    /// </summary>
    /// <exception cref="DOMException">
    /// INDEX_SIZE_ERR: <paramref name="offset"/> is negative or greater than the length, or <paramref name="count"/> is
    /// negative.
    /// </exception>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-6531BCCF"/>
    string SubstringData(int offset, int count);

    /// <summary>Adds <paramref name="arg"/> at the end.</summary>
    /// <exception cref="DOMException">NO_MODIFICATION_ALLOWED_ERR: this node is read-only.</exception>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-32791A2F"/>
    void AppendData(string arg);

    /// <summary>Adds <paramref name="arg"/> so that it starts at <paramref name="offset"/>.</summary>
    /// <exception cref="DOMException">
    /// INDEX_SIZE_ERR: <paramref name="offset"/> is negative or greater than the length.
    /// </exception>
    /// <exception cref="DOMException">NO_MODIFICATION_ALLOWED_ERR: this node is read-only.</exception>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-3EDB695F"/>
    void InsertData(int offset, string arg);

    /// <summary>
    /// Cuts out <paramref name="count"/> units from <paramref name="offset"/> on, or fewer if the data ends first.
    /// </summary>
    /// <exception cref="DOMException">
    /// INDEX_SIZE_ERR: <paramref name="offset"/> is negative or greater than the length, or <paramref name="count"/> is
    /// negative.
    /// </exception>
    /// <exception cref="DOMException">NO_MODIFICATION_ALLOWED_ERR: this node is read-only.</exception>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-7C603781"/>
    void DeleteData(int offset, int count);

    /// <summary>Puts <paramref name="arg"/> in place of the range that <see cref="DeleteData"/> would cut out.</summary>
    /// <exception cref="DOMException">
    /// INDEX_SIZE_ERR: <paramref name="offset"/> is negative or greater than the length, or <paramref name="count"/> is
    /// negative.
    /// </exception>
    /// <exception cref="DOMException">NO_MODIFICATION_ALLOWED_ERR: this node is read-only.</exception>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-E5CBA7FB"/>
    void ReplaceData(int offset, int count, string arg);
}
