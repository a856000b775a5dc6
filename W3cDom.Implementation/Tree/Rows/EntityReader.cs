using W3cDom.Dtd;

namespace W3cDom.Tree;

/// <summary>Gives the source of one of a doctype's entities.</summary>
internal delegate EntitySource EntityReader(EntityDecl entity, Declarations declarations);
