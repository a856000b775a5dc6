namespace W3cDom.Jaxp;

/// <summary>Makes SAX readers. Unlike those of a <see cref="SAXParserFactory"/>, they are namespace-aware by default.</summary>
public static class XMLReaderFactory
{
    /// <summary>Makes a reader with SAX's default features.</summary>
    public static XMLReader CreateXMLReader() => new SaxReader(ParserSettings.NamespaceAware);

    /// <summary>Makes a reader by the name of Xerces' class, or of its copy in the JDK.</summary>
    /// <exception cref="SAXException">It is another name.</exception>
    public static XMLReader CreateXMLReader(string className)
    {
        try
        {
            FactoryConfigurationError.RequireXerces(className, "parsers.SAXParser");
            return CreateXMLReader();
        }
        catch (FactoryConfigurationError error)
        {
            throw new SAXException(error.Message, error);
        }
    }
}
