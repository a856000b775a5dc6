namespace W3cDom.Jaxp;

/// <summary>Is told of the faults of a parse. It may throw to stop it.</summary>
public interface ErrorHandler
{
    /// <summary>Something is doubtful.</summary>
    void Warning(SAXParseException exception);

    /// <summary>The document is invalid.</summary>
    void Error(SAXParseException exception);

    /// <summary>The document is not well-formed. The parse ends whatever this does.</summary>
    void FatalError(SAXParseException exception);
}
