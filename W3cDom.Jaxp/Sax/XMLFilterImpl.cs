namespace W3cDom.Jaxp;

/// <summary>A reader that stands between another and the handlers. It passes every event on: override those that are to change.</summary>
public class XMLFilterImpl(XMLReader? parent = null) : XMLReader, EntityResolver, DTDHandler, ContentHandler, ErrorHandler
{
    /// <summary>The reader whose events are filtered.</summary>
    public XMLReader? Parent { get; set; } = parent;

    /// <inheritdoc/>
    public ContentHandler? ContentHandler { get; set; }

    /// <inheritdoc/>
    public DTDHandler? DTDHandler { get; set; }

    /// <inheritdoc/>
    public ErrorHandler? ErrorHandler { get; set; }

    /// <inheritdoc/>
    public EntityResolver? EntityResolver { get; set; }

    private XMLReader Reader => Parent ?? throw new InvalidOperationException("The filter has no parent. Call SetParent first.");

    /// <summary>Sets <see cref="Parent"/>.</summary>
    public void SetParent(XMLReader? parent) => Parent = parent;

    /// <inheritdoc/>
    public virtual void SetContentHandler(ContentHandler? handler) => ContentHandler = handler;

    /// <inheritdoc/>
    public virtual void SetDTDHandler(DTDHandler? handler) => DTDHandler = handler;

    /// <inheritdoc/>
    public virtual void SetErrorHandler(ErrorHandler? handler) => ErrorHandler = handler;

    /// <inheritdoc/>
    public virtual void SetEntityResolver(EntityResolver? resolver) => EntityResolver = resolver;

    /// <inheritdoc/>
    public virtual bool GetFeature(string name) => Reader.GetFeature(name);

    /// <inheritdoc/>
    public virtual void SetFeature(string name, bool value) => Reader.SetFeature(name, value);

    /// <inheritdoc/>
    public virtual object? GetProperty(string name) => Reader.GetProperty(name);

    /// <inheritdoc/>
    public virtual void SetProperty(string name, object? value) => Reader.SetProperty(name, value);

    /// <inheritdoc/>
    public virtual void Parse(string systemId) => Parse(new InputSource(systemId));

    /// <inheritdoc/>
    public virtual void Parse(InputSource input)
    {
        (Reader.ContentHandler, Reader.DTDHandler, Reader.ErrorHandler, Reader.EntityResolver) = (this, this, this, this);
        Reader.Parse(input);
    }

    /// <inheritdoc/>
    public virtual InputSource? ResolveEntity(string? publicId, string systemId) => EntityResolver?.ResolveEntity(publicId, systemId);

    /// <inheritdoc/>
    public virtual void SetDocumentLocator(Locator locator) => ContentHandler?.SetDocumentLocator(locator);

    /// <inheritdoc/>
    public virtual void StartDocument() => ContentHandler?.StartDocument();

    /// <inheritdoc/>
    public virtual void EndDocument() => ContentHandler?.EndDocument();

    /// <inheritdoc/>
    public virtual void StartPrefixMapping(string prefix, string uri) => ContentHandler?.StartPrefixMapping(prefix, uri);

    /// <inheritdoc/>
    public virtual void EndPrefixMapping(string prefix) => ContentHandler?.EndPrefixMapping(prefix);

    /// <inheritdoc/>
    public virtual void StartElement(string uri, string localName, string qName, Attributes attributes) =>
        ContentHandler?.StartElement(uri, localName, qName, attributes);

    /// <inheritdoc/>
    public virtual void EndElement(string uri, string localName, string qName) => ContentHandler?.EndElement(uri, localName, qName);

    /// <inheritdoc/>
    public virtual void Characters(char[] ch, int start, int length) => ContentHandler?.Characters(ch, start, length);

    /// <inheritdoc/>
    public virtual void IgnorableWhitespace(char[] ch, int start, int length) => ContentHandler?.IgnorableWhitespace(ch, start, length);

    /// <inheritdoc/>
    public virtual void ProcessingInstruction(string target, string data) => ContentHandler?.ProcessingInstruction(target, data);

    /// <inheritdoc/>
    public virtual void SkippedEntity(string name) => ContentHandler?.SkippedEntity(name);

    /// <inheritdoc/>
    public virtual void NotationDecl(string name, string? publicId, string? systemId) =>
        DTDHandler?.NotationDecl(name, publicId, systemId);

    /// <inheritdoc/>
    public virtual void UnparsedEntityDecl(string name, string? publicId, string systemId, string notationName) =>
        DTDHandler?.UnparsedEntityDecl(name, publicId, systemId, notationName);

    /// <inheritdoc/>
    public virtual void Warning(SAXParseException exception) => ErrorHandler?.Warning(exception);

    /// <inheritdoc/>
    public virtual void Error(SAXParseException exception) => ErrorHandler?.Error(exception);

    /// <inheritdoc/>
    public virtual void FatalError(SAXParseException exception) => ErrorHandler?.FatalError(exception);
}
