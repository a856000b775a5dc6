namespace W3cDom.Jaxp;

/// <summary>Reads a document, and calls the handlers.</summary>
public interface XMLReader
{
    /// <summary>Is told of the content.</summary>
    ContentHandler? ContentHandler { get; set; }

    /// <summary>Is told of notations and unparsed entities.</summary>
    DTDHandler? DTDHandler { get; set; }

    /// <summary>Is told of faults.</summary>
    ErrorHandler? ErrorHandler { get; set; }

    /// <summary>Supplies external parts.</summary>
    EntityResolver? EntityResolver { get; set; }

    /// <summary>Sets <see cref="ContentHandler"/>.</summary>
    void SetContentHandler(ContentHandler? handler) => ContentHandler = handler;

    /// <summary>Sets <see cref="DTDHandler"/>.</summary>
    void SetDTDHandler(DTDHandler? handler) => DTDHandler = handler;

    /// <summary>Sets <see cref="ErrorHandler"/>.</summary>
    void SetErrorHandler(ErrorHandler? handler) => ErrorHandler = handler;

    /// <summary>Sets <see cref="EntityResolver"/>.</summary>
    void SetEntityResolver(EntityResolver? resolver) => EntityResolver = resolver;

    /// <summary>The state of a feature.</summary>
    bool GetFeature(string name);

    /// <summary>Turns a feature on or off.</summary>
    void SetFeature(string name, bool value);

    /// <summary>The value of a property.</summary>
    object? GetProperty(string name);

    /// <summary>Sets a property.</summary>
    void SetProperty(string name, object? value);

    /// <summary>Reads a document.</summary>
    void Parse(InputSource input);

    /// <summary>Reads the file that a path or a <c>file:</c> URI names.</summary>
    void Parse(string systemId);
}
