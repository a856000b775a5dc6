namespace W3cDom.Jaxp;

/// <summary>Java's error for a factory that cannot be found. There is one factory here, so only a program's own code throws it.</summary>
public class TransformerFactoryConfigurationError : Exception
{
    /// <summary>An exception without a message.</summary>
    public TransformerFactoryConfigurationError()
    {
    }

    /// <summary>An exception with a message.</summary>
    public TransformerFactoryConfigurationError(string? message)
        : base(message)
    {
    }

    /// <summary>An exception that has the message of its cause.</summary>
    public TransformerFactoryConfigurationError(Exception? cause)
        : base(cause?.Message, cause)
    {
    }

    /// <summary>An exception with a message and a cause.</summary>
    public TransformerFactoryConfigurationError(string? message, Exception? cause)
        : base(message, cause)
    {
    }
}
