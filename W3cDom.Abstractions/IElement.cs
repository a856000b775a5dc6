namespace W3cDom;

/// <summary>
/// An element: a name, attributes and children. Members that end in NS find attributes by namespace and local name; the
/// others go by the name as written.
/// </summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-745549614"/>
public interface IElement : INode
{
    /// <summary>The name, with its prefix if it has one.</summary>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-104682815"/>
    string TagName { get; }

    /// <summary>
    /// The value of an attribute. It is the empty string when there is no such attribute; <see cref="HasAttribute"/>
    /// tells the two apart.
    /// </summary>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-666EE0F9"/>
    string GetAttribute(string name);

    /// <summary>
    /// Gives an attribute a value, and adds the attribute if it is missing. Nothing in <paramref name="value"/> is read
    /// as markup.
    /// </summary>
    /// <exception cref="DOMException">INVALID_CHARACTER_ERR: <paramref name="name"/> is not an XML name.</exception>
    /// <exception cref="DOMException">NO_MODIFICATION_ALLOWED_ERR: this node is read-only.</exception>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-F68F082"/>
    void SetAttribute(string name, string value);

    /// <summary>
    /// Takes an attribute off, if it is there. If the DTD gives a default for it, a new one with that value appears.
    /// </summary>
    /// <exception cref="DOMException">NO_MODIFICATION_ALLOWED_ERR: this node is read-only.</exception>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-6D6AC0F9"/>
    void RemoveAttribute(string name);

    /// <summary>The attribute of that name, or null.</summary>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-217A91B8"/>
    IAttr? GetAttributeNode(string name);

    /// <summary>Adds an attribute, in place of the one that has the same name.</summary>
    /// <returns>The attribute that was replaced, or null.</returns>
    /// <exception cref="DOMException">
    /// WRONG_DOCUMENT_ERR: <paramref name="newAttr"/> belongs to another document.
    /// </exception>
    /// <exception cref="DOMException">NO_MODIFICATION_ALLOWED_ERR: this node is read-only.</exception>
    /// <exception cref="DOMException">
    /// INUSE_ATTRIBUTE_ERR: <paramref name="newAttr"/> is an attribute of another element.
    /// </exception>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-887236154"/>
    IAttr? SetAttributeNode(IAttr newAttr);

    /// <summary>Like <see cref="RemoveAttribute"/>, for an attribute that is in hand.</summary>
    /// <returns><paramref name="oldAttr"/>.</returns>
    /// <exception cref="DOMException">NO_MODIFICATION_ALLOWED_ERR: this node is read-only.</exception>
    /// <exception cref="DOMException">
    /// NOT_FOUND_ERR: <paramref name="oldAttr"/> is no attribute of this element.
    /// </exception>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-D589198"/>
    IAttr RemoveAttributeNode(IAttr oldAttr);

    /// <summary>
    /// A live list of the descendant elements of that name, in document order. <c>*</c> matches every name.
    /// </summary>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-1938918D"/>
    INodeList GetElementsByTagName(string name);

    /// <summary>Like <see cref="GetAttribute"/>, by namespace and local name.</summary>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-ElGetAttrNS"/>
    string GetAttributeNS(string? namespaceURI, string localName);

    /// <summary>
    /// Like <see cref="SetAttribute"/>, in a namespace. An attribute that already has that namespace and local name
    /// takes the new prefix and value.
    /// </summary>
    /// <exception cref="DOMException">
    /// INVALID_CHARACTER_ERR: <paramref name="qualifiedName"/> is not an XML name.
    /// </exception>
    /// <exception cref="DOMException">NO_MODIFICATION_ALLOWED_ERR: this node is read-only.</exception>
    /// <exception cref="DOMException">
    /// NAMESPACE_ERR: <paramref name="qualifiedName"/> is malformed, has a prefix but no namespace, or uses <c>xml</c>
    /// or <c>xmlns</c> with another namespace than the one reserved for it.
    /// </exception>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-ElSetAttrNS"/>
    void SetAttributeNS(string? namespaceURI, string qualifiedName, string value);

    /// <summary>Like <see cref="RemoveAttribute"/>, by namespace and local name.</summary>
    /// <exception cref="DOMException">NO_MODIFICATION_ALLOWED_ERR: this node is read-only.</exception>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-ElRemAtNS"/>
    void RemoveAttributeNS(string? namespaceURI, string localName);

    /// <summary>The attribute with that namespace and local name, or null.</summary>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-ElGetAtNodeNS"/>
    IAttr? GetAttributeNodeNS(string? namespaceURI, string localName);

    /// <summary>Adds an attribute, in place of the one that has the same namespace and local name.</summary>
    /// <returns>The attribute that was replaced, or null.</returns>
    /// <exception cref="DOMException">
    /// WRONG_DOCUMENT_ERR: <paramref name="newAttr"/> belongs to another document.
    /// </exception>
    /// <exception cref="DOMException">NO_MODIFICATION_ALLOWED_ERR: this node is read-only.</exception>
    /// <exception cref="DOMException">
    /// INUSE_ATTRIBUTE_ERR: <paramref name="newAttr"/> is an attribute of another element.
    /// </exception>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-ElSetAtNodeNS"/>
    IAttr? SetAttributeNodeNS(IAttr newAttr);

    /// <summary>
    /// A live list of the descendant elements with that namespace and local name, in document order. <c>*</c> in either
    /// place matches all.
    /// </summary>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-A6C90942"/>
    INodeList GetElementsByTagNameNS(string? namespaceURI, string localName);

    /// <summary>Whether there is an attribute of that name, be it only a default.</summary>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-ElHasAttr"/>
    bool HasAttribute(string name);

    /// <summary>Like <see cref="HasAttribute"/>, by namespace and local name.</summary>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-ElHasAttrNS"/>
    bool HasAttributeNS(string? namespaceURI, string localName);
}
