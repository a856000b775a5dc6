namespace W3cDom;

/// <summary>Which rule a DOM call broke, with the IDL's numbers.</summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-258A00AF"/>
public enum DOMExceptionCode
{
    /// <summary>INDEX_SIZE_ERR: an offset or count is out of range.</summary>
    IndexSize = 1,

    /// <summary>DOMSTRING_SIZE_ERR: the text is too long for one string.</summary>
    DomstringSize = 2,

    /// <summary>HIERARCHY_REQUEST_ERR: the node may not stand in that place.</summary>
    HierarchyRequest = 3,

    /// <summary>WRONG_DOCUMENT_ERR: the node belongs to another document.</summary>
    WrongDocument = 4,

    /// <summary>INVALID_CHARACTER_ERR: a name has a character that XML does not allow there.</summary>
    InvalidCharacter = 5,

    /// <summary>NO_DATA_ALLOWED_ERR: the node cannot hold data.</summary>
    NoDataAllowed = 6,

    /// <summary>NO_MODIFICATION_ALLOWED_ERR: the node is read-only.</summary>
    NoModificationAllowed = 7,

    /// <summary>NOT_FOUND_ERR: the node is not where the call looks for it.</summary>
    NotFound = 8,

    /// <summary>NOT_SUPPORTED_ERR: the operation does not exist for that kind of node.</summary>
    NotSupported = 9,

    /// <summary>INUSE_ATTRIBUTE_ERR: the attribute is on another element.</summary>
    InuseAttribute = 10,

    /// <summary>INVALID_STATE_ERR: the object cannot be used any more.</summary>
    InvalidState = 11,

    /// <summary>SYNTAX_ERR: a string does not follow its grammar.</summary>
    Syntax = 12,

    /// <summary>INVALID_MODIFICATION_ERR: the call would change the object's type.</summary>
    InvalidModification = 13,

    /// <summary>NAMESPACE_ERR: the name breaks a rule of Namespaces in XML.</summary>
    Namespace = 14,

    /// <summary>INVALID_ACCESS_ERR: the object does not take that operation or argument.</summary>
    InvalidAccess = 15,

    /// <summary>VALIDATION_ERR: the change would make the document invalid (Level 3).</summary>
    Validation = 16,

    /// <summary>TYPE_MISMATCH_ERR: a value is of the wrong type for its parameter (Level 3).</summary>
    TypeMismatch = 17,
}
