namespace W3cDom.Jaxp;

/// <summary>Is told of the content of a document, in order.</summary>
public interface ContentHandler
{
    /// <summary>Gives the locator, before any other event.</summary>
    void SetDocumentLocator(Locator locator);

    /// <summary>The document starts.</summary>
    void StartDocument();

    /// <summary>The document has ended.</summary>
    void EndDocument();

    /// <summary>A prefix is declared on the element that starts next.</summary>
    void StartPrefixMapping(string prefix, string uri);

    /// <summary>A prefix has gone out of scope.</summary>
    void EndPrefixMapping(string prefix);

    /// <summary>An element starts. The attributes are good only during the call.</summary>
    void StartElement(string uri, string localName, string qName, Attributes attributes);

    /// <summary>An element ends.</summary>
    void EndElement(string uri, string localName, string qName);

    /// <summary>Text, which may come in several pieces.</summary>
    void Characters(char[] ch, int start, int length);

    /// <summary>Whitespace where the DTD allows only elements.</summary>
    void IgnorableWhitespace(char[] ch, int start, int length);

    /// <summary>A processing instruction.</summary>
    void ProcessingInstruction(string target, string data);

    /// <summary>A reference to an entity that was not read.</summary>
    void SkippedEntity(string name);
}
