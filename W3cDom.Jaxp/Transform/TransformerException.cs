namespace W3cDom.Jaxp;

/// <summary>A transformation failed.</summary>
public class TransformerException : Exception
{
    /// <summary>An exception without a message.</summary>
    public TransformerException()
    {
    }

    /// <summary>An exception with a message.</summary>
    public TransformerException(string? message)
        : base(message)
    {
    }

    /// <summary>An exception that has the message of its cause.</summary>
    public TransformerException(Exception? cause)
        : base(cause?.Message, cause)
    {
    }

    /// <summary>An exception with a message and a cause.</summary>
    public TransformerException(string? message, Exception? cause)
        : base(message, cause)
    {
    }

    /// <summary>Where in a document or a stylesheet the fault is; null if that is not known.</summary>
    public SourceLocator? Locator { get; set; }

    /// <summary>The cause, which is <see cref="System.Exception.InnerException"/>.</summary>
    public Exception? Exception => InnerException;

    /// <inheritdoc cref="Exception"/>
    public Exception? Cause => InnerException;

    /// <summary>The place in Java's form, such as "; Line#: 1; Column#: 4"; null if it is not known.</summary>
    public string? LocationAsString => Locator is not { } at ? null : FormattableString.Invariant(
        $"{(at.SystemId is null ? null : $"; SystemID: {at.SystemId}")}; Line#: {at.LineNumber}; Column#: {at.ColumnNumber}");

    /// <summary>The message, and then the place.</summary>
    public string MessageAndLocation => Message + LocationAsString;
}
