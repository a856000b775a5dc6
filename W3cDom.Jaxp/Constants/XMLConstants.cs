namespace W3cDom.Jaxp;

/// <summary>Well-known namespaces, and the names of common settings.</summary>
public static class XMLConstants
{
    /// <summary>No namespace.</summary>
    public const string NULL_NS_URI = "";

    /// <summary>The prefix of the default namespace.</summary>
    public const string DEFAULT_NS_PREFIX = "";

    /// <summary>The namespace of <c>xml:lang</c> and its kin.</summary>
    public const string XML_NS_URI = "http://www.w3.org/XML/1998/namespace";

    /// <summary>The prefix of <see cref="XML_NS_URI"/>.</summary>
    public const string XML_NS_PREFIX = "xml";

    /// <summary>The namespace of namespace declarations.</summary>
    public const string XMLNS_ATTRIBUTE_NS_URI = "http://www.w3.org/2000/xmlns/";

    /// <summary>The name or prefix of a namespace declaration.</summary>
    public const string XMLNS_ATTRIBUTE = "xmlns";

    /// <summary>The namespace of XML Schema.</summary>
    public const string W3C_XML_SCHEMA_NS_URI = "http://www.w3.org/2001/XMLSchema";

    /// <summary>The namespace of <c>xsi:type</c> and its kin.</summary>
    public const string W3C_XML_SCHEMA_INSTANCE_NS_URI = "http://www.w3.org/2001/XMLSchema-instance";

    /// <summary>The namespace of XPath's data types.</summary>
    public const string W3C_XPATH_DATATYPE_NS_URI = "http://www.w3.org/2003/11/xpath-datatypes";

    /// <summary>Stands for DTDs as a schema language.</summary>
    public const string XML_DTD_NS_URI = "http://www.w3.org/TR/REC-xml";

    /// <summary>The namespace of RELAX NG.</summary>
    public const string RELAXNG_NS_URI = "http://relaxng.org/ns/structure/1.0";

    /// <summary>The feature that asks for limits.</summary>
    public const string FEATURE_SECURE_PROCESSING = "http://javax.xml.XMLConstants/feature/secure-processing";

    /// <summary>The property that lists the protocols for DTDs and entities.</summary>
    public const string ACCESS_EXTERNAL_DTD = "http://javax.xml.XMLConstants/property/accessExternalDTD";

    /// <summary>The property that lists the protocols for schemas.</summary>
    public const string ACCESS_EXTERNAL_SCHEMA = "http://javax.xml.XMLConstants/property/accessExternalSchema";

    /// <summary>The property that lists the protocols for stylesheets.</summary>
    public const string ACCESS_EXTERNAL_STYLESHEET = "http://javax.xml.XMLConstants/property/accessExternalStylesheet";

    /// <summary>The feature that lets catalogs be used.</summary>
    public const string USE_CATALOG = "http://javax.xml.XMLConstants/feature/useCatalog";
}
