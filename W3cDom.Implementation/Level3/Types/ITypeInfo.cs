namespace W3cDom.Level3;

/// <summary>The type of an element or attribute. A DTD gives types to attributes only.</summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-3-Core/core.html#TypeInfo"/>
public interface ITypeInfo
{
    /// <summary>The declared type, such as "CDATA" in a DTD or "decimal" in a schema; null if there is none.</summary>
    string? TypeName { get; }

    /// <summary>The namespace of a schema's type, or "http://www.w3.org/TR/REC-xml" for a DTD's; null if there is none.</summary>
    string? TypeNamespace { get; }

    /// <summary>Whether this type derives from another in one of the given ways. The types of a DTD never do.</summary>
    bool IsDerivedFrom(string? typeNamespaceArg, string? typeNameArg, DerivationMethods derivationMethod);
}
