namespace W3cDom;

/// <summary>The cause of an <see cref="XmlParseException"/> or an <see cref="XmlDiagnostic"/>. Later releases may add causes.</summary>
public enum XmlParseErrorCode
{
    /// <summary>The diagnostic was not made by the parser.</summary>
    None = 0,

    /// <summary>The input is another format, such as gzip, zip or JSON.</summary>
    NotXml = 1,

    /// <summary>The input is empty, or has only whitespace.</summary>
    EmptyInput = 2,

    /// <summary>The input ends before any element.</summary>
    MissingRoot = 3,

    /// <summary>The input ends inside an element, tag, comment, doctype or character. It may be truncated.</summary>
    UnexpectedEnd = 4,

    /// <summary>The declared encoding is not known.</summary>
    UnknownEncoding = 5,

    /// <summary>The bytes are in another encoding than the declared one. If they only seem to be, it is a warning.</summary>
    EncodingMismatch = 6,

    /// <summary>Some bytes are no character in the encoding that is read.</summary>
    InvalidBytes = 7,

    /// <summary>A character that XML forbids, such as a control character.</summary>
    InvalidCharacter = 8,

    /// <summary>The XML declaration, or the text declaration of an entity, is malformed.</summary>
    InvalidXmlDeclaration = 9,

    /// <summary>An XML declaration is not the very first thing in its file.</summary>
    MisplacedXmlDeclaration = 10,

    /// <summary>An XML 1.0 document uses an XML 1.1 entity.</summary>
    VersionMismatch = 11,

    /// <summary>A <c>&lt;</c> that starts no markup, or <c>]]&gt;</c> in text.</summary>
    UnescapedMarkup = 12,

    /// <summary>A start or end tag is malformed, other than in an attribute.</summary>
    MalformedTag = 13,

    /// <summary>An attribute lacks its <c>=</c>, its quotes or the space before it, or has <c>&lt;</c> in its value.</summary>
    MalformedAttribute = 14,

    /// <summary>A tag has two attributes with one name, or with one namespace and local name.</summary>
    DuplicateAttribute = 15,

    /// <summary>An end tag does not match the open element, or none is open.</summary>
    MismatchedTag = 16,

    /// <summary>A comment holds <c>--</c>.</summary>
    MalformedComment = 17,

    /// <summary>A processing instruction has no target, a reserved one, or no space after it.</summary>
    MalformedProcessingInstruction = 18,

    /// <summary>Text or a CDATA section stands before or after the root element.</summary>
    TextOutsideRoot = 19,

    /// <summary>An element starts after the root element has ended.</summary>
    MultipleRoots = 20,

    /// <summary>A doctype follows another, or the start of the root element.</summary>
    MisplacedDoctype = 21,

    /// <summary>The doctype or its DTD breaks the grammar.</summary>
    MalformedDoctype = 22,

    /// <summary>A <c>&amp;</c> starts no reference, or one without its <c>;</c>.</summary>
    MalformedReference = 23,

    /// <summary>A character reference names a character that XML forbids.</summary>
    InvalidCharacterReference = 24,

    /// <summary>An entity is not declared. Where a part of the DTD need not be read, it is a warning or a validity error.</summary>
    UndeclaredEntity = 25,

    /// <summary>An entity is not declared, and <see cref="ParseOptions.HtmlEntities"/> would supply it.</summary>
    UndeclaredHtmlEntity = 26,

    /// <summary>A reference is to unparsed data, or to an external entity where none can be used.</summary>
    UnusableEntity = 27,

    /// <summary>An entity refers to itself.</summary>
    RecursiveEntity = 28,

    /// <summary>An element or other markup does not start and end in the same entity.</summary>
    UnbalancedEntity = 29,

    /// <summary>An external DTD or entity was not read, because there is no <see cref="ParseOptions.Resolver"/>.</summary>
    NoResolver = 30,

    /// <summary>The resolver declined an external DTD or entity, or could not read it.</summary>
    UnreadableEntity = 31,

    /// <summary>A name has a colon where Namespaces in XML allows none.</summary>
    MisplacedColon = 32,

    /// <summary>A prefix is not declared.</summary>
    UnboundPrefix = 33,

    /// <summary>A declaration or a name breaks a rule for reserved or empty namespaces.</summary>
    InvalidNamespace = 34,

    /// <summary><see cref="ParseOptions.MaxDepth"/> is passed.</summary>
    DepthLimit = 35,

    /// <summary><see cref="ParseOptions.MaxAttributes"/> is passed.</summary>
    AttributeLimit = 36,

    /// <summary><see cref="ParseOptions.MaxNameLength"/> is passed.</summary>
    NameLengthLimit = 37,

    /// <summary><see cref="ParseOptions.MaxEntityExpansion"/> is passed.</summary>
    EntityExpansionLimit = 38,

    /// <summary><see cref="ParseOptions.MaxEntityExpansionRatio"/> is passed.</summary>
    EntityExpansionRatioLimit = 39,

    /// <summary>What is loaded as a tree passes <see cref="ParseOptions.MaxDocumentSize"/>.</summary>
    DocumentSizeLimit = 40,

    /// <summary>An external DTD or entity passes <see cref="ParseOptions.MaxDocumentSize"/>.</summary>
    EntitySizeLimit = 41,

    /// <summary><see cref="ParseOptions.MaxDiagnostics"/> is passed, so the list ends with this diagnostic.</summary>
    DiagnosticLimit = 42,

    /// <summary>One text, tag or comment is too long for a string. No option raises this limit.</summary>
    TokenLengthLimit = 43,

    /// <summary>There are more different names than a tree can have. No option raises this limit.</summary>
    NameCountLimit = 44,

    /// <summary>Validity: there is no DTD to validate against.</summary>
    MissingDoctype = 45,

    /// <summary>Validity: the root element is not the one that the doctype names.</summary>
    WrongRoot = 46,

    /// <summary>Validity: an element is not declared.</summary>
    UndeclaredElement = 47,

    /// <summary>Validity: the content of an element does not fit its declaration.</summary>
    InvalidContent = 48,

    /// <summary>Validity: an attribute is not declared.</summary>
    UndeclaredAttribute = 49,

    /// <summary>Validity: a required attribute is missing.</summary>
    MissingAttribute = 50,

    /// <summary>Validity: a value does not fit the type of its attribute, or is not the fixed one.</summary>
    InvalidAttributeValue = 51,

    /// <summary>Validity: two elements have the same ID.</summary>
    DuplicateId = 52,

    /// <summary>Validity: no element has the ID that an attribute refers to.</summary>
    UnknownId = 53,

    /// <summary>Validity: the declarations of the DTD break a constraint themselves.</summary>
    InvalidDtd = 54,

    /// <summary>A standalone document relies on a declaration outside it. But for an entity, that is a validity error.</summary>
    NotStandalone = 55,

    /// <summary>There is a doctype, and <see cref="ParseOptions.RefuseDoctype"/> is set.</summary>
    DoctypeRefused = 56,
}
