namespace W3cDom.Jaxp;

/// <summary>An XPathFactory was asked for what it cannot do.</summary>
public class XPathFactoryConfigurationException : XPathException
{
    /// <summary>An exception without a message.</summary>
    public XPathFactoryConfigurationException()
    {
    }

    /// <summary>An exception with a message.</summary>
    public XPathFactoryConfigurationException(string? message)
        : base(message)
    {
    }

    /// <summary>An exception that has the message of its cause.</summary>
    public XPathFactoryConfigurationException(Exception? cause)
        : base(cause?.Message, cause)
    {
    }

    /// <summary>An exception with a message and a cause.</summary>
    public XPathFactoryConfigurationException(string? message, Exception? cause)
        : base(message, cause)
    {
    }
}
