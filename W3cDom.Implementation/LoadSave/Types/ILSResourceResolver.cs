namespace W3cDom.LoadSave;

/// <summary>Gives a parser the external DTDs, entities and schemas that a document names.</summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-3-LS/load-save.html#LS-LSResourceResolver"/>
public interface ILSResourceResolver
{
    /// <summary>Finds a resource. The streams of the input that it returns are closed when they have been read.</summary>
    /// <param name="type">
    /// <c>http://www.w3.org/TR/REC-xml</c> for a DTD or an entity, <c>http://www.w3.org/2001/XMLSchema</c> for a schema.
    /// </param>
    /// <param name="namespaceURI">The target namespace of a schema, where the caller knows it.</param>
    /// <param name="publicId">The public identifier, if there is one.</param>
    /// <param name="systemId">The system identifier as it was written, if there is one.</param>
    /// <param name="baseURI">The URI of the text that names the resource, if it is known.</param>
    /// <returns>What to read, or null to leave the resource to the parser, which opens only what it has been allowed to.</returns>
    ILSInput? ResolveResource(string type, string? namespaceURI, string? publicId, string? systemId, string? baseURI);
}
