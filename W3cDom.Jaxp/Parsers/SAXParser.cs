namespace W3cDom.Jaxp;

/// <summary>Parses documents into SAX events, with the settings that its <see cref="SAXParserFactory"/> had.</summary>
public sealed class SAXParser
{
    private readonly ParserSettings settings;
    private readonly SaxReader reader;

    internal SAXParser(ParserSettings settings) => (this.settings, reader) = (settings, new SaxReader(settings));

    /// <summary>The reader that does the work.</summary>
    public XMLReader XMLReader => reader;

    /// <inheritdoc cref="DocumentBuilderFactory.IsNamespaceAware"/>
    public bool IsNamespaceAware => reader.GetFeature(Features.Namespaces);

    /// <inheritdoc cref="DocumentBuilderFactory.IsValidating"/>
    public bool IsValidating => reader.GetFeature(Features.Validation);

    /// <inheritdoc cref="DocumentBuilderFactory.IsXIncludeAware"/>
    public bool IsXIncludeAware => reader.GetFeature(Features.XInclude);

    /// <inheritdoc cref="DocumentBuilderFactory.Schema"/>
    public Schema? Schema => settings.Schema;

    /// <summary>Sets a property of the reader, such as the lexical handler or <see cref="XMLConstants.ACCESS_EXTERNAL_DTD"/>.</summary>
    /// <exception cref="SAXNotRecognizedException">The property is not known.</exception>
    /// <exception cref="SAXNotSupportedException">It cannot have this value.</exception>
    public void SetProperty(string name, object? value) => reader.SetProperty(name, value);

    /// <summary>The value of a property of the reader.</summary>
    /// <exception cref="SAXNotRecognizedException">The property is not known.</exception>
    public object? GetProperty(string name) => reader.GetProperty(name);

    /// <summary>Goes back to the factory's settings, with no handlers.</summary>
    public void Reset() => reader.Reset(settings);

    /// <inheritdoc cref="DocumentBuilder.Parse(Stream, string?)"/>
    public void Parse(Stream stream, DefaultHandler? handler, string? systemId = null)
    {
        ArgumentNullException.ThrowIfNull(stream);
        Parse(new InputSource(stream) { SystemId = systemId }, handler);
    }

    /// <inheritdoc cref="DocumentBuilder.Parse(FileInfo)"/>
    public void Parse(FileInfo file, DefaultHandler? handler)
    {
        ArgumentNullException.ThrowIfNull(file);
        Parse(FileUris.Of(file), handler);
    }

    /// <inheritdoc cref="DocumentBuilder.Parse(string)"/>
    public void Parse(string uri, DefaultHandler? handler)
    {
        ArgumentNullException.ThrowIfNull(uri);
        Parse(new InputSource(uri), handler);
    }

    /// <summary>Parses a source. A handler, if given, becomes the reader's content, DTD and error handler, and its resolver.</summary>
    /// <inheritdoc cref="DocumentBuilder.Parse(InputSource)" path="/exception"/>
    public void Parse(InputSource source, DefaultHandler? handler)
    {
        if (handler is not null)
        {
            (reader.ContentHandler, reader.DTDHandler, reader.ErrorHandler, reader.EntityResolver) = (handler, handler, handler, handler);
        }

        reader.Parse(source);
    }
}
