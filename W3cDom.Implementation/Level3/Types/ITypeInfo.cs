namespace W3cDom.Level3;

/// <summary>The type of an element or attribute. A DTD gives types to attributes only.</summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-3-Core/core.html#TypeInfo"/>
public interface ITypeInfo
{
    /// <summary>The declared type, such as "CDATA", "ID" or "ENUMERATION"; null if there is none.</summary>
    string? TypeName { get; }

    /// <summary>"http://www.w3.org/TR/REC-xml" for a type from a DTD; null if there is no type.</summary>
    string? TypeNamespace { get; }

    /// <summary>Whether this type derives from another. The types of a DTD never do.</summary>
    bool IsDerivedFrom(string? typeNamespaceArg, string? typeNameArg, DerivationMethods derivationMethod);
}
