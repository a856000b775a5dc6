namespace W3cDom.XPath;

/// <summary>A call broke a rule of DOM Level 3 XPath.</summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-3-XPath/xpath.html#XPathException"/>
public class XPathException : Exception
{
    /// <summary>Makes an exception whose message is the IDL's name for the code, a colon and <paramref name="message"/>.</summary>
    public XPathException(XPathExceptionCode code, string message)
        : base($"{(code == XPathExceptionCode.Type ? "TYPE_ERR" : "INVALID_EXPRESSION_ERR")}: {message}")
    {
        Code = code;
    }

    /// <summary>Which rule was broken.</summary>
    public XPathExceptionCode Code { get; }
}
