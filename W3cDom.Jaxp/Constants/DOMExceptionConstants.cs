namespace W3cDom.Jaxp;

/// <summary>Gives <c>DOMException.NOT_FOUND_ERR</c> and its kin. A <c>case</c> label needs <see cref="DOMExceptionCode"/> itself.</summary>
public static class DOMExceptionConstants
{
    extension(DOMException)
    {
        /// <inheritdoc cref="DOMExceptionCode.IndexSize"/>
        public static DOMExceptionCode INDEX_SIZE_ERR => DOMExceptionCode.IndexSize;

        /// <inheritdoc cref="DOMExceptionCode.DomstringSize"/>
        public static DOMExceptionCode DOMSTRING_SIZE_ERR => DOMExceptionCode.DomstringSize;

        /// <inheritdoc cref="DOMExceptionCode.HierarchyRequest"/>
        public static DOMExceptionCode HIERARCHY_REQUEST_ERR => DOMExceptionCode.HierarchyRequest;

        /// <inheritdoc cref="DOMExceptionCode.WrongDocument"/>
        public static DOMExceptionCode WRONG_DOCUMENT_ERR => DOMExceptionCode.WrongDocument;

        /// <inheritdoc cref="DOMExceptionCode.InvalidCharacter"/>
        public static DOMExceptionCode INVALID_CHARACTER_ERR => DOMExceptionCode.InvalidCharacter;

        /// <inheritdoc cref="DOMExceptionCode.NoDataAllowed"/>
        public static DOMExceptionCode NO_DATA_ALLOWED_ERR => DOMExceptionCode.NoDataAllowed;

        /// <inheritdoc cref="DOMExceptionCode.NoModificationAllowed"/>
        public static DOMExceptionCode NO_MODIFICATION_ALLOWED_ERR => DOMExceptionCode.NoModificationAllowed;

        /// <inheritdoc cref="DOMExceptionCode.NotFound"/>
        public static DOMExceptionCode NOT_FOUND_ERR => DOMExceptionCode.NotFound;

        /// <inheritdoc cref="DOMExceptionCode.NotSupported"/>
        public static DOMExceptionCode NOT_SUPPORTED_ERR => DOMExceptionCode.NotSupported;

        /// <inheritdoc cref="DOMExceptionCode.InuseAttribute"/>
        public static DOMExceptionCode INUSE_ATTRIBUTE_ERR => DOMExceptionCode.InuseAttribute;

        /// <inheritdoc cref="DOMExceptionCode.InvalidState"/>
        public static DOMExceptionCode INVALID_STATE_ERR => DOMExceptionCode.InvalidState;

        /// <inheritdoc cref="DOMExceptionCode.Syntax"/>
        public static DOMExceptionCode SYNTAX_ERR => DOMExceptionCode.Syntax;

        /// <inheritdoc cref="DOMExceptionCode.InvalidModification"/>
        public static DOMExceptionCode INVALID_MODIFICATION_ERR => DOMExceptionCode.InvalidModification;

        /// <inheritdoc cref="DOMExceptionCode.Namespace"/>
        public static DOMExceptionCode NAMESPACE_ERR => DOMExceptionCode.Namespace;

        /// <inheritdoc cref="DOMExceptionCode.InvalidAccess"/>
        public static DOMExceptionCode INVALID_ACCESS_ERR => DOMExceptionCode.InvalidAccess;

        /// <inheritdoc cref="DOMExceptionCode.Validation"/>
        public static DOMExceptionCode VALIDATION_ERR => DOMExceptionCode.Validation;

        /// <inheritdoc cref="DOMExceptionCode.TypeMismatch"/>
        public static DOMExceptionCode TYPE_MISMATCH_ERR => DOMExceptionCode.TypeMismatch;
    }
}
