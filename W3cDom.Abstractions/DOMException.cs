namespace W3cDom;

/// <summary>A DOM call broke a rule of the spec, and changed nothing.</summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-17189187"/>
public class DOMException : Exception
{
    /// <summary>Makes an exception whose message is the IDL's name for the code, a colon and <paramref name="message"/>.</summary>
    public DOMException(DOMExceptionCode code, string message)
        : base($"{IdlName(code)}: {message}")
    {
        Code = code;
    }

    /// <summary>Which rule was broken.</summary>
    public DOMExceptionCode Code { get; }

    private static string IdlName(DOMExceptionCode code) => code switch
    {
        DOMExceptionCode.IndexSize => "INDEX_SIZE_ERR",
        DOMExceptionCode.DomstringSize => "DOMSTRING_SIZE_ERR",
        DOMExceptionCode.HierarchyRequest => "HIERARCHY_REQUEST_ERR",
        DOMExceptionCode.WrongDocument => "WRONG_DOCUMENT_ERR",
        DOMExceptionCode.InvalidCharacter => "INVALID_CHARACTER_ERR",
        DOMExceptionCode.NoDataAllowed => "NO_DATA_ALLOWED_ERR",
        DOMExceptionCode.NoModificationAllowed => "NO_MODIFICATION_ALLOWED_ERR",
        DOMExceptionCode.NotFound => "NOT_FOUND_ERR",
        DOMExceptionCode.NotSupported => "NOT_SUPPORTED_ERR",
        DOMExceptionCode.InuseAttribute => "INUSE_ATTRIBUTE_ERR",
        DOMExceptionCode.InvalidState => "INVALID_STATE_ERR",
        DOMExceptionCode.Syntax => "SYNTAX_ERR",
        DOMExceptionCode.InvalidModification => "INVALID_MODIFICATION_ERR",
        DOMExceptionCode.Namespace => "NAMESPACE_ERR",
        DOMExceptionCode.InvalidAccess => "INVALID_ACCESS_ERR",
        DOMExceptionCode.Validation => "VALIDATION_ERR",
        DOMExceptionCode.TypeMismatch => "TYPE_MISMATCH_ERR",
        _ => $"DOM error {code}",
    };
}
