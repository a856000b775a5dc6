using System.Text;
using System.Xml;
using System.Xml.Xsl;

namespace W3cDom.Jaxp;

/// <summary>Turns what the parser, the writer and the XSLT engine throw into Java's exceptions.</summary>
internal static class Faults
{
    /// <summary>Whether it is a fault of the input or the output, and not of the program.</summary>
    public static bool IsExpected(Exception fault) => fault is TransformerException or XmlParseException or XmlWriteException
        or DOMException or SAXException or XsltException or XmlException or System.Xml.XPath.XPathException
        or IOException or UnauthorizedAccessException or UriFormatException or EncoderFallbackException;

    public static TransformerException OfTransforming(Exception fault) =>
        fault as TransformerException ?? new TransformerException(MessageOf(fault), fault) { Locator = PlaceOf(fault) };

    public static TransformerConfigurationException OfCompiling(Exception fault) =>
        new(MessageOf(fault), fault) { Locator = PlaceOf(fault) };

    // The engine says only that it could not load something, and the cause says why.
    private static string MessageOf(Exception fault) =>
        fault is XsltException { InnerException: { } cause } ? $"{fault.Message} {cause.Message}" : fault.Message;

    private static SourceLocator? PlaceOf(Exception fault) => fault switch
    {
        XmlParseException parse => new SourceLocator(parse.SystemId, parse.Line, parse.Column),
        SAXParseException parse => new SourceLocator(parse.SystemId, parse.LineNumber, parse.ColumnNumber),
        XsltException { LineNumber: > 0 } xslt =>
            new SourceLocator(ModuleResolver.Named(xslt.SourceUri), xslt.LineNumber, xslt.LinePosition),
        _ => null,
    };
}
