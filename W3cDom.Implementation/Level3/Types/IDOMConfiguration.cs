namespace W3cDom.Level3;

/// <summary>The parameters of a document's <c>NormalizeDocument</c>, such as "comments" and "validate". Names are in any case.</summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-3-Core/core.html#DOMConfiguration"/>
public interface IDOMConfiguration
{
    /// <summary>The names of all parameters.</summary>
    IDOMStringList ParameterNames { get; }

    /// <summary>Sets a parameter; null gives it its default again.</summary>
    /// <exception cref="DOMException">
    /// NOT_FOUND_ERR: there is no such parameter. TYPE_MISMATCH_ERR: the value has another type than the parameter.
    /// NOT_SUPPORTED_ERR: this library does not support the value.
    /// </exception>
    void SetParameter(string name, object? value);

    /// <summary>Sets "error-handler" to a lambda, which acts as <see cref="IDOMErrorHandler.HandleError"/>.</summary>
    /// <exception cref="DOMException">NOT_FOUND_ERR or TYPE_MISMATCH_ERR: the name is another.</exception>
    void SetParameter(string name, Func<IDOMError, bool>? value);

    /// <summary>The value of a parameter: a <see cref="bool"/> for all but "error-handler" and the three of "schema-".</summary>
    /// <exception cref="DOMException">NOT_FOUND_ERR: there is no such parameter.</exception>
    object? GetParameter(string name);

    /// <summary>Whether the parameter can be set to the value.</summary>
    bool CanSetParameter(string name, object? value);
}
