namespace W3cDom.Jaxp;

/// <summary>A stylesheet cannot be compiled, or a factory was asked for what it cannot do.</summary>
public class TransformerConfigurationException : TransformerException
{
    /// <summary>An exception without a message.</summary>
    public TransformerConfigurationException()
    {
    }

    /// <summary>An exception with a message.</summary>
    public TransformerConfigurationException(string? message)
        : base(message)
    {
    }

    /// <summary>An exception that has the message of its cause.</summary>
    public TransformerConfigurationException(Exception? cause)
        : base(cause?.Message, cause)
    {
    }

    /// <summary>An exception with a message and a cause.</summary>
    public TransformerConfigurationException(string? message, Exception? cause)
        : base(message, cause)
    {
    }
}
