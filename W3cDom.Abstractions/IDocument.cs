namespace W3cDom;

/// <summary>
/// The root of a tree, and the factory of its nodes. A new node belongs to the document at once, but is not in the tree
/// until it is inserted.
/// </summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#i-Document"/>
public interface IDocument : INode
{
    /// <summary>The child that is the document type declaration, or null.</summary>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-B63ED1A31"/>
    IDocumentType? Doctype { get; }

    /// <summary>The implementation that made this document.</summary>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-1B793EBA"/>
    IDOMImplementation Implementation { get; }

    /// <summary>The one child that is an element, or null while there is none.</summary>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-87CD092"/>
    IElement? DocumentElement { get; }

    /// <summary>
    /// Makes a Level 1 element, which has no namespace, prefix or local name. It gets the DTD's default attributes.
    /// </summary>
    /// <exception cref="DOMException">INVALID_CHARACTER_ERR: <paramref name="tagName"/> is not an XML name.</exception>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-2141741547"/>
    IElement CreateElement(string tagName);

    /// <summary>Makes a fragment with no children.</summary>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-35CB04B5"/>
    IDocumentFragment CreateDocumentFragment();

    /// <summary>Makes a text node. Nothing in <paramref name="data"/> is read as markup.</summary>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-1975348127"/>
    IText CreateTextNode(string data);

    /// <summary>Makes a comment. Whether XML can hold <paramref name="data"/> is checked when it is written.</summary>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-1334481328"/>
    IComment CreateComment(string data);

    /// <summary>Makes a CDATA section.</summary>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-D26C0AF8"/>
    ICDATASection CreateCDATASection(string data);

    /// <summary>Makes a processing instruction.</summary>
    /// <exception cref="DOMException">INVALID_CHARACTER_ERR: <paramref name="target"/> is not an XML name.</exception>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-135944439"/>
    IProcessingInstruction CreateProcessingInstruction(string target, string data);

    /// <summary>Makes a Level 1 attribute, which has no namespace, prefix or local name. Its value is empty.</summary>
    /// <exception cref="DOMException">INVALID_CHARACTER_ERR: <paramref name="name"/> is not an XML name.</exception>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-1084891198"/>
    IAttr CreateAttribute(string name);

    /// <summary>
    /// Makes an entity reference. If the DTD declares the entity, the reference gets a copy of its content.
    /// </summary>
    /// <exception cref="DOMException">INVALID_CHARACTER_ERR: <paramref name="name"/> is not an XML name.</exception>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-392B75AE"/>
    IEntityReference CreateEntityReference(string name);

    /// <summary>A live list of the elements of that name, in document order. <c>*</c> matches every name.</summary>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-A6C9094"/>
    INodeList GetElementsByTagName(string tagname);

    /// <summary>
    /// Makes a copy of any document's node that belongs to this one, with its descendants if <paramref name="deep"/>.
    /// The source stays as it is. Default attributes and the content of entity references come from this document's
    /// DTD, not the source's.
    /// </summary>
    /// <returns>The copy, which has no parent.</returns>
    /// <exception cref="DOMException">
    /// NOT_SUPPORTED_ERR: <paramref name="importedNode"/> is a document or a doctype.
    /// </exception>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#Core-Document-importNode"/>
    INode ImportNode(INode importedNode, bool deep);

    /// <summary>
    /// Makes an element in a namespace; null and the empty string mean none. It gets the DTD's default attributes.
    /// </summary>
    /// <exception cref="DOMException">
    /// INVALID_CHARACTER_ERR: <paramref name="qualifiedName"/> is not an XML name.
    /// </exception>
    /// <exception cref="DOMException">
    /// NAMESPACE_ERR: <paramref name="qualifiedName"/> is malformed, has a prefix but no namespace, or has the prefix
    /// <c>xml</c> with another namespace than XML's own; or only one of the name and the namespace is that of <c>xmlns</c>.
    /// </exception>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-DocCrElNS"/>
    IElement CreateElementNS(string? namespaceURI, string qualifiedName);

    /// <summary>Makes an attribute in a namespace; null and the empty string mean none. Its value is empty.</summary>
    /// <exception cref="DOMException">
    /// INVALID_CHARACTER_ERR: <paramref name="qualifiedName"/> is not an XML name.
    /// </exception>
    /// <exception cref="DOMException">
    /// NAMESPACE_ERR: <paramref name="qualifiedName"/> is malformed, has a prefix but no namespace, or uses <c>xml</c>
    /// or <c>xmlns</c> with another namespace than the one reserved for it.
    /// </exception>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-DocCrAttrNS"/>
    IAttr CreateAttributeNS(string? namespaceURI, string qualifiedName);

    /// <summary>
    /// A live list of the elements with that namespace and local name, in document order. <c>*</c> in either place
    /// matches all.
    /// </summary>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-getElBTNNS"/>
    INodeList GetElementsByTagNameNS(string? namespaceURI, string localName);

    /// <summary>
    /// The first element in the tree that has this ID, or null. An attribute is an ID when the DTD says so or it is
    /// <c>xml:id</c>; the name <c>id</c> alone is not enough.
    /// </summary>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-getElBId"/>
    IElement? GetElementById(string elementId);
}
