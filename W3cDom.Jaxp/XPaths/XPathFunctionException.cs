namespace W3cDom.Jaxp;

/// <summary>A function of the program's own failed, or may not be called.</summary>
public class XPathFunctionException : XPathExpressionException
{
    /// <summary>An exception without a message.</summary>
    public XPathFunctionException()
    {
    }

    /// <summary>An exception with a message.</summary>
    public XPathFunctionException(string? message)
        : base(message)
    {
    }

    /// <summary>An exception that has the message of its cause.</summary>
    public XPathFunctionException(Exception? cause)
        : base(cause?.Message, cause)
    {
    }

    /// <summary>An exception with a message and a cause.</summary>
    public XPathFunctionException(string? message, Exception? cause)
        : base(message, cause)
    {
    }
}
