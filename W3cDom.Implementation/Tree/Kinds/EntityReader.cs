using W3cDom.Dtd;

namespace W3cDom.Tree;

/// <summary>Parses the replacement text of an entity into rows; null if it has not been read or is not well-formed.</summary>
internal delegate RowStore? EntityReader(EntityDecl entity, Declarations declarations);
