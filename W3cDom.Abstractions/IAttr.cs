namespace W3cDom;

/// <summary>
/// An attribute. It belongs to an element without being its child, so it has no parent and no siblings. Its own
/// children, text and entity references, make up its value.
/// </summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-637646024"/>
public interface IAttr : INode
{
    /// <summary>The name, with its prefix if it has one.</summary>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-1112119403"/>
    string Name { get; }

    /// <summary>
    /// False when the attribute is only there as the DTD's default; true when the document or a call gave it its value.
    /// </summary>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-862529273"/>
    bool Specified { get; }

    /// <summary>
    /// The value, with references replaced by their text. Setting it leaves one text child, in which nothing is read as
    /// markup.
    /// </summary>
    /// <exception cref="DOMException">NO_MODIFICATION_ALLOWED_ERR: it is set on a read-only node.</exception>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-221662474"/>
    string Value { get; set; }

    /// <summary>The element that has this attribute, or null.</summary>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#Attr-ownerElement"/>
    IElement? OwnerElement { get; }
}
