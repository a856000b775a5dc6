namespace W3cDom;

/// <summary>
/// A live collection of nodes that are found by name: an element's attributes, or a doctype's entities or notations.
/// </summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-1780488922"/>
public interface INamedNodeMap : IReadOnlyList<INode>
{
    /// <summary>The node whose <see cref="INode.NodeName"/> is <paramref name="name"/>, or null.</summary>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-1074577549"/>
    INode? GetNamedItem(string name);

    /// <summary>Adds a node, in place of the one that has the same <see cref="INode.NodeName"/>.</summary>
    /// <returns>The node that was replaced, or null.</returns>
    /// <exception cref="DOMException">WRONG_DOCUMENT_ERR: <paramref name="arg"/> belongs to another document.</exception>
    /// <exception cref="DOMException">NO_MODIFICATION_ALLOWED_ERR: the map is read-only.</exception>
    /// <exception cref="DOMException">
    /// INUSE_ATTRIBUTE_ERR: <paramref name="arg"/> is an attribute of another element.
    /// </exception>
    /// <exception cref="DOMException">HIERARCHY_REQUEST_ERR: the map does not hold nodes of that type.</exception>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-1025163788"/>
    INode? SetNamedItem(INode arg);

    /// <summary>
    /// Takes out the node of that name. If the DTD gives a default for such an attribute, a new one with that value
    /// appears.
    /// </summary>
    /// <returns>The node that was taken out.</returns>
    /// <exception cref="DOMException">NOT_FOUND_ERR: no node has that name.</exception>
    /// <exception cref="DOMException">NO_MODIFICATION_ALLOWED_ERR: the map is read-only.</exception>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-D58B193"/>
    INode RemoveNamedItem(string name);

    /// <summary>The node at <paramref name="index"/>, counted from 0, or null when the index is out of range.</summary>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-349467F9"/>
    INode? Item(int index);

    /// <summary>How many nodes the map has now.</summary>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-6D0FB19E"/>
    int Length { get; }

    /// <summary>The node with that namespace and local name, or null.</summary>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-getNamedItemNS"/>
    INode? GetNamedItemNS(string? namespaceURI, string localName);

    /// <summary>Adds a node, in place of the one that has the same namespace and local name.</summary>
    /// <returns>The node that was replaced, or null.</returns>
    /// <exception cref="DOMException">WRONG_DOCUMENT_ERR: <paramref name="arg"/> belongs to another document.</exception>
    /// <exception cref="DOMException">NO_MODIFICATION_ALLOWED_ERR: the map is read-only.</exception>
    /// <exception cref="DOMException">
    /// INUSE_ATTRIBUTE_ERR: <paramref name="arg"/> is an attribute of another element.
    /// </exception>
    /// <exception cref="DOMException">HIERARCHY_REQUEST_ERR: the map does not hold nodes of that type.</exception>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-setNamedItemNS"/>
    INode? SetNamedItemNS(INode arg);

    /// <summary>Like <see cref="RemoveNamedItem"/>, by namespace and local name.</summary>
    /// <returns>The node that was taken out.</returns>
    /// <exception cref="DOMException">NOT_FOUND_ERR: no node has that namespace and local name.</exception>
    /// <exception cref="DOMException">NO_MODIFICATION_ALLOWED_ERR: the map is read-only.</exception>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-removeNamedItemNS"/>
    INode RemoveNamedItemNS(string? namespaceURI, string localName);
}
