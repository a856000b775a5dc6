namespace W3cDom.Jaxp;

/// <summary>A fault of a parse, or one that a handler raises to stop it.</summary>
public class SAXException : Exception
{
    /// <summary>Makes one without a message.</summary>
    public SAXException()
    {
    }

    /// <summary>Makes one with a message.</summary>
    public SAXException(string? message)
        : base(message)
    {
    }

    /// <summary>Wraps another exception, and takes its message.</summary>
    public SAXException(Exception? cause)
        : base(cause?.Message, cause)
    {
    }

    /// <summary>Wraps another exception.</summary>
    public SAXException(string? message, Exception? cause)
        : base(message ?? cause?.Message, cause)
    {
    }

    /// <summary>The wrapped exception, if any.</summary>
    public Exception? Exception => InnerException;

    /// <summary>The wrapped exception, if any.</summary>
    public Exception? Cause => InnerException;
}
