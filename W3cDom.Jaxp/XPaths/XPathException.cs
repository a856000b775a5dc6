namespace W3cDom.Jaxp;

/// <summary>The base of XPath's exceptions.</summary>
public class XPathException : Exception
{
    /// <summary>An exception without a message.</summary>
    public XPathException()
    {
    }

    /// <summary>An exception with a message.</summary>
    public XPathException(string? message)
        : base(message)
    {
    }

    /// <summary>An exception that has the message of its cause.</summary>
    public XPathException(Exception? cause)
        : base(cause?.Message, cause)
    {
    }

    /// <summary>An exception with a message and a cause.</summary>
    public XPathException(string? message, Exception? cause)
        : base(message, cause)
    {
    }

    /// <summary>The cause, which is <see cref="Exception.InnerException"/>.</summary>
    public Exception? Cause => InnerException;
}
