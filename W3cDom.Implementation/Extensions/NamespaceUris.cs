using W3cDom.Syntax;

namespace W3cDom;

/// <summary>The namespaces of common W3C vocabularies.</summary>
public static class NamespaceUris
{
    /// <summary>That of the prefix <c>xml</c>, as in <c>xml:lang</c>.</summary>
    public const string Xml = XmlNamespaces.Xml;

    /// <summary>That of the attributes that declare namespaces.</summary>
    public const string Xmlns = XmlNamespaces.Xmlns;

    /// <summary>XHTML.</summary>
    public const string Xhtml = "http://www.w3.org/1999/xhtml";

    /// <summary>SVG.</summary>
    public const string Svg = "http://www.w3.org/2000/svg";

    /// <summary>MathML.</summary>
    public const string MathML = "http://www.w3.org/1998/Math/MathML";

    /// <summary>XLink.</summary>
    public const string XLink = "http://www.w3.org/1999/xlink";

    /// <summary>XInclude.</summary>
    public const string XInclude = "http://www.w3.org/2001/XInclude";

    /// <summary>XSLT.</summary>
    public const string Xslt = "http://www.w3.org/1999/XSL/Transform";

    /// <summary>XML Schema.</summary>
    public const string Xsd = "http://www.w3.org/2001/XMLSchema";

    /// <summary>The attributes that XML Schema gives to documents, such as <c>xsi:type</c>.</summary>
    public const string Xsi = "http://www.w3.org/2001/XMLSchema-instance";

    /// <summary>XML Signature.</summary>
    public const string XmlDsig = "http://www.w3.org/2000/09/xmldsig#";
}
