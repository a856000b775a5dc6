namespace W3cDom.Level3;

/// <summary>The value of the parameter "error-handler", which takes a lambda in its place too.</summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-3-Core/core.html#ERRORS-DOMErrorHandler"/>
public interface IDOMErrorHandler
{
    /// <summary>Called for each error and warning. True goes on with the work, and false stops it where it is.</summary>
    bool HandleError(IDOMError domError);
}
