namespace W3cDom;

/// <summary>
/// A node of a document tree. Every kind of node has these members; where one makes no sense for a kind, it gives null
/// or an empty list.
/// </summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-1950641247"/>
public interface INode
{
    /// <summary>
    /// The name as written, for a node that has one; otherwise <c>#text</c>, <c>#cdata-section</c>, <c>#comment</c>,
    /// <c>#document</c> or <c>#document-fragment</c>.
    /// </summary>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-F68D095"/>
    string NodeName { get; }

    /// <summary>
    /// The text of an attribute, character data or a processing instruction. On other nodes it is null, and setting it
    /// does nothing.
    /// </summary>
    /// <exception cref="DOMException">NO_MODIFICATION_ALLOWED_ERR: it is set on a read-only node.</exception>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-F68D080"/>
    string? NodeValue { get; set; }

    /// <summary>Which kind of node this is.</summary>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-111237558"/>
    NodeType NodeType { get; }

    /// <summary>
    /// The node that has this one as a child. Null outside a tree, and always for documents, fragments, attributes,
    /// entities and notations.
    /// </summary>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-1060184317"/>
    INode? ParentNode { get; }

    /// <summary>The children in order, as a live list. It is empty, never null, when there are none.</summary>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-1451460987"/>
    INodeList ChildNodes { get; }

    /// <summary>The first of the children, or null.</summary>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-169727388"/>
    INode? FirstChild { get; }

    /// <summary>The last of the children, or null.</summary>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-61AD09FB"/>
    INode? LastChild { get; }

    /// <summary>The child of the same parent that comes just before this one, or null.</summary>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-640FB3C8"/>
    INode? PreviousSibling { get; }

    /// <summary>The child of the same parent that comes just after this one, or null.</summary>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-6AC54C2F"/>
    INode? NextSibling { get; }

    /// <summary>An element's attributes, as a live map. Null on every other kind of node.</summary>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-84CF096"/>
    INamedNodeMap? Attributes { get; }

    /// <summary>
    /// The document that this node belongs to, in its tree or not. Null for a document, and for a doctype that no
    /// document has taken yet.
    /// </summary>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#node-ownerDoc"/>
    IDocument? OwnerDocument { get; }

    /// <summary>
    /// Puts <paramref name="newChild"/> in front of <paramref name="refChild"/>, or at the end when that is null. A
    /// node that has a parent leaves it first. A fragment hands over its children and is left empty.
    /// </summary>
    /// <returns><paramref name="newChild"/>.</returns>
    /// <exception cref="DOMException">
    /// HIERARCHY_REQUEST_ERR: a node of that type may not stand here, or <paramref name="newChild"/> is this node or an
    /// ancestor of it.
    /// </exception>
    /// <exception cref="DOMException">
    /// WRONG_DOCUMENT_ERR: <paramref name="newChild"/> belongs to another document.
    /// </exception>
    /// <exception cref="DOMException">
    /// NO_MODIFICATION_ALLOWED_ERR: this node is read-only, or the parent that <paramref name="newChild"/> would leave
    /// is.
    /// </exception>
    /// <exception cref="DOMException">NOT_FOUND_ERR: <paramref name="refChild"/> is no child of this node.</exception>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-952280727"/>
    INode InsertBefore(INode newChild, INode? refChild);

    /// <summary>
    /// Takes <paramref name="oldChild"/> out and puts <paramref name="newChild"/> in its place, in the way of
    /// <see cref="InsertBefore"/>.
    /// </summary>
    /// <returns><paramref name="oldChild"/>.</returns>
    /// <exception cref="DOMException">
    /// HIERARCHY_REQUEST_ERR: a node of that type may not stand here, or <paramref name="newChild"/> is this node or an
    /// ancestor of it.
    /// </exception>
    /// <exception cref="DOMException">
    /// WRONG_DOCUMENT_ERR: <paramref name="newChild"/> belongs to another document.
    /// </exception>
    /// <exception cref="DOMException">
    /// NO_MODIFICATION_ALLOWED_ERR: this node is read-only, or the parent that <paramref name="newChild"/> would leave
    /// is.
    /// </exception>
    /// <exception cref="DOMException">NOT_FOUND_ERR: <paramref name="oldChild"/> is no child of this node.</exception>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-785887307"/>
    INode ReplaceChild(INode newChild, INode oldChild);

    /// <summary>Takes a child out. It keeps its subtree and its document, and can be inserted again.</summary>
    /// <returns><paramref name="oldChild"/>.</returns>
    /// <exception cref="DOMException">NO_MODIFICATION_ALLOWED_ERR: this node is read-only.</exception>
    /// <exception cref="DOMException">NOT_FOUND_ERR: <paramref name="oldChild"/> is no child of this node.</exception>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-1734834066"/>
    INode RemoveChild(INode oldChild);

    /// <summary>Makes <paramref name="newChild"/> the last child, in the way of <see cref="InsertBefore"/>.</summary>
    /// <returns><paramref name="newChild"/>.</returns>
    /// <exception cref="DOMException">
    /// HIERARCHY_REQUEST_ERR: a node of that type may not stand here, or <paramref name="newChild"/> is this node or an
    /// ancestor of it.
    /// </exception>
    /// <exception cref="DOMException">
    /// WRONG_DOCUMENT_ERR: <paramref name="newChild"/> belongs to another document.
    /// </exception>
    /// <exception cref="DOMException">
    /// NO_MODIFICATION_ALLOWED_ERR: this node is read-only, or the parent that <paramref name="newChild"/> would leave
    /// is.
    /// </exception>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-184E7107"/>
    INode AppendChild(INode newChild);

    /// <summary>Whether there is at least one child.</summary>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-810594187"/>
    bool HasChildNodes();

    /// <summary>
    /// Makes a copy that has no parent, with copies of all descendants if <paramref name="deep"/>. An element's
    /// attributes, an attribute's value and an entity reference's content are always copied. The copy of a read-only
    /// node can be edited, except inside entity references; but the copy of a doctype, entity, notation or entity reference
    /// is itself read-only.
    /// </summary>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-3A0ED0A4"/>
    INode CloneNode(bool deep);

    /// <summary>
    /// Joins neighbouring text nodes and drops empty ones in the whole subtree, attributes included. CDATA sections
    /// stay as they are.
    /// </summary>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-normalize"/>
    void Normalize();

    /// <summary>Whether a feature can be used on this node; see <see cref="IDOMImplementation.HasFeature"/>.</summary>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#Level-2-Core-Node-supports"/>
    bool IsSupported(string feature, string? version);

    /// <summary>
    /// The namespace that an element or attribute was given when it was made; moving the node does not change it. Null
    /// when there is none, and on Level 1 nodes such as those of <see cref="IDocument.CreateElement"/>.
    /// </summary>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-NodeNSname"/>
    string? NamespaceURI { get; }

    /// <summary>
    /// The part of an element's or attribute's name before the colon, or null. Setting it changes
    /// <see cref="NodeName"/> and leaves the namespace and the local name alone.
    /// </summary>
    /// <exception cref="DOMException">
    /// INVALID_CHARACTER_ERR: the new prefix has a character that names may not have.
    /// </exception>
    /// <exception cref="DOMException">NO_MODIFICATION_ALLOWED_ERR: it is set on a read-only node.</exception>
    /// <exception cref="DOMException">
    /// NAMESPACE_ERR: the new prefix is malformed, the node has no namespace or is the attribute <c>xmlns</c>, or the
    /// prefix is <c>xml</c> or <c>xmlns</c> and the namespace is not the one reserved for it.
    /// </exception>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-NodeNSPrefix"/>
    string? Prefix { get; set; }

    /// <summary>
    /// An element's or attribute's name without its prefix. Null on other nodes, and on Level 1 nodes such as those of
    /// <see cref="IDocument.CreateElement"/>.
    /// </summary>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-NodeNSLocalN"/>
    string? LocalName { get; }

    /// <summary>Whether this is an element with at least one attribute.</summary>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-NodeHasAttrs"/>
    bool HasAttributes();
}
