namespace W3cDom;

/// <summary>The document type declaration, with the entities and notations of its DTD. It is read-only.</summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-412266927"/>
public interface IDocumentType : INode
{
    /// <summary>The name after <c>DOCTYPE</c>, which a valid document's root element has too.</summary>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-1844763134"/>
    string Name { get; }

    /// <summary>
    /// The general entities, as a read-only map. Of two declarations with one name the first counts. Parameter entities
    /// are left out.
    /// </summary>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-1788794630"/>
    INamedNodeMap Entities { get; }

    /// <summary>The notations, as a read-only map.</summary>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-D46829EF"/>
    INamedNodeMap Notations { get; }

    /// <summary>The external subset's public identifier, or null.</summary>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-Core-DocType-publicId"/>
    string? PublicId { get; }

    /// <summary>The external subset's system identifier, or null.</summary>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-Core-DocType-systemId"/>
    string? SystemId { get; }

    /// <summary>The text between the square brackets, or null when there is none.</summary>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-Core-DocType-internalSubset"/>
    string? InternalSubset { get; }
}
