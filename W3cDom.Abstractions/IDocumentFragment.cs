namespace W3cDom;

/// <summary>
/// A holder for sibling nodes outside the tree. Inserting it inserts its children, in one call, and leaves it empty.
/// </summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-B63ED1A3"/>
public interface IDocumentFragment : INode;
