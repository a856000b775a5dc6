using W3cDom.Syntax;
using W3cDom.Tree;

namespace W3cDom.Level3;

/// <summary>What DOM Level 3 Core adds to <see cref="IElement"/>.</summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-3-Core/core.html#ID-745549614"/>
public static class ElementLevel3
{
    extension(IElement element)
    {
        /// <summary>The type from the last validation against XML Schema. Without one its name is null: a DTD gives none.</summary>
        public ITypeInfo SchemaTypeInfo => AssignedType.Of(Own.Element(element));

        /// <summary>
        /// Makes an attribute an ID for <see cref="IDocument.GetElementById"/> while it is on this element, or takes that back.
        /// </summary>
        /// <exception cref="DOMException">
        /// NO_MODIFICATION_ALLOWED_ERR: the element is read-only. NOT_FOUND_ERR: it has no such attribute.
        /// </exception>
        public void SetIdAttribute(string name, bool isId) => Mark(Own.Element(element), element.GetAttributeNode(name), name, isId);

        /// <summary>As <c>SetIdAttribute</c>, for the attribute with that namespace and local name.</summary>
        /// <exception cref="DOMException">
        /// NO_MODIFICATION_ALLOWED_ERR: the element is read-only. NOT_FOUND_ERR: it has no such attribute.
        /// </exception>
        public void SetIdAttributeNS(string? namespaceURI, string localName, bool isId) =>
            Mark(Own.Element(element), element.GetAttributeNodeNS(namespaceURI, localName), $"{{{namespaceURI}}}{localName}", isId);

        /// <summary>As <c>SetIdAttribute</c>, for that attribute node.</summary>
        /// <exception cref="DOMException">
        /// NO_MODIFICATION_ALLOWED_ERR: the element is read-only. NOT_FOUND_ERR: the attribute is not on it.
        /// </exception>
        public void SetIdAttributeNode(IAttr idAttr, bool isId)
        {
            ArgumentNullException.ThrowIfNull(idAttr);
            Mark(Own.Element(element), idAttr, idAttr.Name, isId);
        }
    }

    private static void Mark(ElementImpl element, IAttr? attribute, string name, bool isId)
    {
        element.RequireWritable();
        if (attribute is not AttrImpl own || own.Owner != element)
        {
            throw element.Error(
                DOMExceptionCode.NotFound,
                $"the attribute {Display.Quote(name)} is not one of those of {element.Describe()}. Set it before making it an ID.");
        }

        own.MarkAsId(isId);
    }
}
