namespace W3cDom;

/// <summary>
/// A reference such as <c>&amp;name;</c>. Its children are a copy of the entity's content. It can be moved or removed
/// as a whole, but it and all below it are read-only.
/// </summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-11C98490"/>
public interface IEntityReference : INode;
