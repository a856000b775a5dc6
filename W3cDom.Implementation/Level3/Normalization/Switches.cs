namespace W3cDom.Level3;

/// <summary>The parameters of an <see cref="IDOMConfiguration"/> that are true or false.</summary>
[Flags]
internal enum Switches
{
    None = 0,
    CanonicalForm = 1 << 0,
    CDataSections = 1 << 1,
    CheckCharacterNormalization = 1 << 2,
    Comments = 1 << 3,
    DatatypeNormalization = 1 << 4,
    ElementContentWhitespace = 1 << 5,
    Entities = 1 << 6,
    Namespaces = 1 << 7,
    NamespaceDeclarations = 1 << 8,
    NormalizeCharacters = 1 << 9,
    SplitCDataSections = 1 << 10,
    Validate = 1 << 11,
    ValidateIfSchema = 1 << 12,
    WellFormed = 1 << 13,
}
