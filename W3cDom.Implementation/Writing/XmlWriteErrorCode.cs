namespace W3cDom;

/// <summary>The cause of an <see cref="XmlWriteException"/>. Later releases may add causes.</summary>
public enum XmlWriteErrorCode
{
    /// <summary>A character that this version of XML cannot hold, or half of a surrogate pair.</summary>
    InvalidCharacter = 1,

    /// <summary>
    /// A character that is read back only from a reference stands where none can, as a carriage return does in a comment.
    /// </summary>
    CharacterNeedsReference = 2,

    /// <summary>The encoding lacks a character that stands where no reference can.</summary>
    UnencodableCharacter = 3,

    /// <summary>A parser could not read the encoding back.</summary>
    UnreadableEncoding = 4,

    /// <summary>The encoding needs the XML declaration that was to be left out.</summary>
    DeclarationNeeded = 5,

    /// <summary>A name is not an XML name, or not one that Namespaces in XML allows there.</summary>
    InvalidName = 6,

    /// <summary>The prefix of a Level 1 name is not declared.</summary>
    UnboundPrefix = 7,

    /// <summary>A declaration or a name breaks a rule for reserved or empty namespaces.</summary>
    InvalidNamespace = 8,

    /// <summary>A start tag would have an attribute twice.</summary>
    DuplicateAttribute = 9,

    /// <summary>By its type in the DTD, a parser would drop spaces from an attribute's value.</summary>
    UnnormalizedAttribute = 10,

    /// <summary>A comment holds "--" or ends with "-".</summary>
    InvalidComment = 11,

    /// <summary>A processing instruction has a reserved target, or data that would be read otherwise.</summary>
    InvalidProcessingInstruction = 12,

    /// <summary>A doctype's identifiers or internal subset cannot be written.</summary>
    InvalidDoctype = 13,

    /// <summary>A reference's content is not known, and no doctype in the output declares it.</summary>
    UndeclaredEntity = 14,

    /// <summary>The text of a reference's entity is not well-formed.</summary>
    MalformedEntity = 15,

    /// <summary>A document has no root element.</summary>
    MissingRoot = 16,

    /// <summary>Something stands where XML does not allow it, such as a second root or text outside the root.</summary>
    Misplaced = 17,

    /// <summary>More than 2 GB would have to be held in one piece.</summary>
    TooLarge = 18,
}
