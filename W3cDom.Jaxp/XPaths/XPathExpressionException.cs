namespace W3cDom.Jaxp;

/// <summary>An expression cannot be compiled or evaluated.</summary>
public class XPathExpressionException : XPathException
{
    /// <summary>An exception without a message.</summary>
    public XPathExpressionException()
    {
    }

    /// <summary>An exception with a message.</summary>
    public XPathExpressionException(string? message)
        : base(message)
    {
    }

    /// <summary>An exception that has the message of its cause.</summary>
    public XPathExpressionException(Exception? cause)
        : base(cause?.Message, cause)
    {
    }

    /// <summary>An exception with a message and a cause.</summary>
    public XPathExpressionException(string? message, Exception? cause)
        : base(message, cause)
    {
    }
}
