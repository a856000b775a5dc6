namespace W3cDom.Tree;

/// <summary>Hears of a finished clone or import: once, with the top of the original and of the copy.</summary>
internal delegate void CopyListener(NodeImpl original, NodeImpl copy, bool imported);
