namespace W3cDom.Jaxp;

/// <summary>The names of a <see cref="Transformer"/>'s output properties.</summary>
public static class OutputKeys
{
    /// <summary>"xml", "html" or "text". Unset, it is "html" if the root is <c>html</c> in no namespace, else "xml".</summary>
    public const string METHOD = "method";

    /// <summary>The version of XML.</summary>
    public const string VERSION = "version";

    /// <summary>The encoding. A character that it lacks is written as a reference.</summary>
    public const string ENCODING = "encoding";

    /// <summary>"yes" to leave out the XML declaration.</summary>
    public const string OMIT_XML_DECLARATION = "omit-xml-declaration";

    /// <summary>"yes" or "no", for the XML declaration.</summary>
    public const string STANDALONE = "standalone";

    /// <summary>The doctype's public identifier. In XML it is written only with a system identifier.</summary>
    public const string DOCTYPE_PUBLIC = "doctype-public";

    /// <summary>The system identifier of a doctype to write.</summary>
    public const string DOCTYPE_SYSTEM = "doctype-system";

    /// <summary>The elements whose text is written in CDATA sections: <c>name</c> or <c>{uri}name</c>, with spaces between.</summary>
    public const string CDATA_SECTION_ELEMENTS = "cdata-section-elements";

    /// <summary>"yes" to indent. <c>{http://xml.apache.org/xslt}indent-amount</c> sets the spaces of a level, 4 at first.</summary>
    public const string INDENT = "indent";

    /// <summary>The media type, for the program to read. It does not change the output.</summary>
    public const string MEDIA_TYPE = "media-type";
}
