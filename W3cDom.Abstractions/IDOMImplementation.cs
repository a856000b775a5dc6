namespace W3cDom;

/// <summary>What can be done before there is a document: making one, and asking for features.</summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-102161490"/>
public interface IDOMImplementation
{
    /// <summary>
    /// Whether a DOM module, such as <c>Core</c> or <c>XML</c> in either case, is there in that version, such as
    /// <c>2.0</c>. A null or empty <paramref name="version"/> stands for any.
    /// </summary>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-5CED94D7"/>
    bool HasFeature(string feature, string? version);

    /// <summary>
    /// Makes a doctype with no declarations. It has no owner until it is given to <see cref="CreateDocument"/>.
    /// </summary>
    /// <exception cref="DOMException">
    /// INVALID_CHARACTER_ERR: <paramref name="qualifiedName"/> is not an XML name.
    /// </exception>
    /// <exception cref="DOMException">NAMESPACE_ERR: <paramref name="qualifiedName"/> is malformed.</exception>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#Level-2-Core-DOM-createDocType"/>
    IDocumentType CreateDocumentType(string qualifiedName, string? publicId, string? systemId);

    /// <summary>
    /// Makes a document with that doctype, if any, and a root element of that name. With a null
    /// <paramref name="qualifiedName"/> it has no root element.
    /// </summary>
    /// <exception cref="DOMException">
    /// INVALID_CHARACTER_ERR: <paramref name="qualifiedName"/> is not an XML name.
    /// </exception>
    /// <exception cref="DOMException">
    /// NAMESPACE_ERR: <paramref name="qualifiedName"/> is malformed, is null beside a namespace, has a prefix but no
    /// namespace, or has the prefix <c>xml</c> with another namespace than XML's own; or only one of the name and the
    /// namespace is that of <c>xmlns</c>.
    /// </exception>
    /// <exception cref="DOMException">
    /// WRONG_DOCUMENT_ERR: <paramref name="doctype"/> already belongs to a document, or comes from another
    /// implementation.
    /// </exception>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#Level-2-Core-DOM-createDocument"/>
    IDocument CreateDocument(string? namespaceURI, string? qualifiedName, IDocumentType? doctype);
}
