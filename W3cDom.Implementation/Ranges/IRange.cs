namespace W3cDom.Ranges;

/// <summary>
/// All that lies between two boundaries in one tree. It follows every edit of that tree. A node of another document is refused
/// with WRONG_DOCUMENT_ERR, and after <see cref="Detach"/> every member throws INVALID_STATE_ERR.
/// </summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-2-Traversal-Range/ranges.html#Level-2-Range-idl"/>
public interface IRange
{
    /// <summary>The node in which the range begins.</summary>
    INode StartContainer { get; }

    /// <summary>How many children, or UTF-16 code units of data, come before the start in its container.</summary>
    int StartOffset { get; }

    /// <summary>The node in which the range ends.</summary>
    INode EndContainer { get; }

    /// <summary>How many children, or UTF-16 code units of data, come before the end in its container.</summary>
    int EndOffset { get; }

    /// <summary>Whether the start and the end are the same.</summary>
    bool Collapsed { get; }

    /// <summary>The deepest node that is or contains both containers.</summary>
    INode CommonAncestorContainer { get; }

    /// <summary>Moves the start. If that is after the end, or in another tree, the range collapses there.</summary>
    /// <exception cref="DOMException">INDEX_SIZE_ERR: the offset lies outside the node.</exception>
    /// <exception cref="RangeException">INVALID_NODE_TYPE_ERR: the node is or lies in a doctype, entity or notation.</exception>
    void SetStart(INode refNode, int offset);

    /// <summary>Moves the end. If that is before the start, or in another tree, the range collapses there.</summary>
    /// <exception cref="DOMException">INDEX_SIZE_ERR: the offset lies outside the node.</exception>
    /// <exception cref="RangeException">INVALID_NODE_TYPE_ERR: the node is or lies in a doctype, entity or notation.</exception>
    void SetEnd(INode refNode, int offset);

    /// <summary>Moves the start to just before a node.</summary>
    /// <exception cref="RangeException">INVALID_NODE_TYPE_ERR: the node is not below a document, fragment or attribute.</exception>
    void SetStartBefore(INode refNode);

    /// <summary>Moves the start to just after a node.</summary>
    /// <exception cref="RangeException">INVALID_NODE_TYPE_ERR: the node is not below a document, fragment or attribute.</exception>
    void SetStartAfter(INode refNode);

    /// <summary>Moves the end to just before a node.</summary>
    /// <exception cref="RangeException">INVALID_NODE_TYPE_ERR: the node is not below a document, fragment or attribute.</exception>
    void SetEndBefore(INode refNode);

    /// <summary>Moves the end to just after a node.</summary>
    /// <exception cref="RangeException">INVALID_NODE_TYPE_ERR: the node is not below a document, fragment or attribute.</exception>
    void SetEndAfter(INode refNode);

    /// <summary>Moves the end to the start, or else the start to the end.</summary>
    void Collapse(bool toStart);

    /// <summary>Puts the boundaries just before and after a node.</summary>
    /// <exception cref="RangeException">INVALID_NODE_TYPE_ERR: the node has no parent, or lies in an entity.</exception>
    void SelectNode(INode refNode);

    /// <summary>Puts the boundaries around all the children or data of a node.</summary>
    /// <exception cref="RangeException">INVALID_NODE_TYPE_ERR: the node is or lies in a doctype, entity or notation.</exception>
    void SelectNodeContents(INode refNode);

    /// <summary>-1, 0 or 1, as this range's boundary is before, at or after that of the source.</summary>
    /// <exception cref="DOMException">WRONG_DOCUMENT_ERR: the ranges lie in different trees.</exception>
    short CompareBoundaryPoints(CompareHow how, IRange sourceRange);

    /// <summary>Removes what is selected, and collapses. A partly selected node stays, with the rest of its content.</summary>
    /// <exception cref="DOMException">NO_MODIFICATION_ALLOWED_ERR: some content is read-only.</exception>
    void DeleteContents();

    /// <summary>Like <see cref="DeleteContents"/>, but returns the content, in copies of the partly selected nodes.</summary>
    /// <exception cref="DOMException">NO_MODIFICATION_ALLOWED_ERR: some content is read-only.</exception>
    /// <exception cref="DOMException">HIERARCHY_REQUEST_ERR: a doctype is selected.</exception>
    IDocumentFragment ExtractContents();

    /// <summary>Copies what is selected.</summary>
    /// <exception cref="DOMException">HIERARCHY_REQUEST_ERR: a doctype is selected.</exception>
    IDocumentFragment CloneContents();

    /// <summary>Inserts a node, or a fragment's children, at the start. A text is split there. A collapsed range stays so.</summary>
    /// <exception cref="DOMException">As for <see cref="INode.InsertBefore"/>.</exception>
    /// <exception cref="RangeException">INVALID_NODE_TYPE_ERR: the node is an attribute, entity, notation or document.</exception>
    void InsertNode(INode newNode);

    /// <summary>Empties an element, moves the content into it, puts it where the content was, and selects it.</summary>
    /// <exception cref="DOMException">As for <see cref="ExtractContents"/> and <see cref="InsertNode"/>.</exception>
    /// <exception cref="RangeException">BAD_BOUNDARYPOINTS_ERR: a node other than a text is partly selected.</exception>
    /// <exception cref="RangeException">INVALID_NODE_TYPE_ERR: the node is a doctype, a fragment, or can be no child.</exception>
    void SurroundContents(INode newParent);

    /// <summary>Makes another range with the same boundaries.</summary>
    IRange CloneRange();

    /// <summary>The selected characters of texts and CDATA sections.</summary>
    string ToString();

    /// <summary>Ends the use of this range. A range that is simply dropped needs no such call.</summary>
    void Detach();
}
