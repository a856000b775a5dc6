namespace W3cDom.Jaxp;

/// <summary>A base for handlers. It ignores every event but a fatal error, which it throws.</summary>
public class DefaultHandler : EntityResolver, DTDHandler, ContentHandler, ErrorHandler
{
    /// <inheritdoc/>
    public virtual InputSource? ResolveEntity(string? publicId, string systemId) => null;

    /// <inheritdoc/>
    public virtual void NotationDecl(string name, string? publicId, string? systemId)
    {
    }

    /// <inheritdoc/>
    public virtual void UnparsedEntityDecl(string name, string? publicId, string systemId, string notationName)
    {
    }

    /// <inheritdoc/>
    public virtual void SetDocumentLocator(Locator locator)
    {
    }

    /// <inheritdoc/>
    public virtual void StartDocument()
    {
    }

    /// <inheritdoc/>
    public virtual void EndDocument()
    {
    }

    /// <inheritdoc/>
    public virtual void StartPrefixMapping(string prefix, string uri)
    {
    }

    /// <inheritdoc/>
    public virtual void EndPrefixMapping(string prefix)
    {
    }

    /// <inheritdoc/>
    public virtual void StartElement(string uri, string localName, string qName, Attributes attributes)
    {
    }

    /// <inheritdoc/>
    public virtual void EndElement(string uri, string localName, string qName)
    {
    }

    /// <inheritdoc/>
    public virtual void Characters(char[] ch, int start, int length)
    {
    }

    /// <inheritdoc/>
    public virtual void IgnorableWhitespace(char[] ch, int start, int length)
    {
    }

    /// <inheritdoc/>
    public virtual void ProcessingInstruction(string target, string data)
    {
    }

    /// <inheritdoc/>
    public virtual void SkippedEntity(string name)
    {
    }

    /// <inheritdoc/>
    public virtual void Warning(SAXParseException exception)
    {
    }

    /// <inheritdoc/>
    public virtual void Error(SAXParseException exception)
    {
    }

    /// <inheritdoc/>
    public virtual void FatalError(SAXParseException exception) => throw exception;
}
