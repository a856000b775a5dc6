using System.Xml;

namespace W3cDom.Conformance.Interop;

/// <summary>Small documents with all that the adapters have to translate, and System.Xml's reading of them.</summary>
internal static class Samples
{
    public static IEnumerable<string> All =>
    [
        "<a/>",
        "<a><b><c><d><e><f><g><h><i/><j k='1'/></h></g></f><k><l><m><n/></m></l></k></e></d></c></b><o><p><q><r><s><t/></s></r></q></p></o></a>",
        "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?><!--c--><?p d?><a x='1' y=''>t<b/>u<!--d--><?q?><b>3</b> <b>4.5</b></a><!--e-->",
        "<a>one<![CDATA[<two>]]>three<b><![CDATA[only]]></b><![CDATA[x]]><![CDATA[y]]><c/>&lt;&#x1F600;</a>",
        "<a xmlns='urn:d' xmlns:p='urn:p' p:x='1'><p:b xmlns:q='urn:q' q:y='2' y='3'><c xmlns:p='urn:other' p:z='4'/></p:b><b xmlns='urn:e'>t</b></a>",
        "<a xml:lang='en-GB'> <b xml:space='preserve'> <c xml:lang='fr'> </c><c xml:space='default'> </c></b>\n</a>",
        """
        <!DOCTYPE a [<!ENTITY none ""><!ENTITY word "w"><!ENTITY mixed "m<b k='k2'>&word;</b>&none;n"><!ENTITY outer "&mixed;<c/>">
        <!ATTLIST b k ID #IMPLIED unit CDATA "g">]><a t='1&word;&amp;2'>&none;s&word;t&outer;&none;<b k='k1' unit='kg'>&word;</b>&word;&none;&word;</a>
        """,
    ];

    /// <summary>A reader that applies the internal subset, and opens nothing.</summary>
    public static XmlReader SystemReader(string xml) => XmlReader.Create(new StringReader(xml), new XmlReaderSettings { DtdProcessing = DtdProcessing.Parse, XmlResolver = null });

    public static IElement Nested(int depth)
    {
        IDocument document = DOMParser.Parse("<a xmlns='urn:d'/>");
        INode inner = document.DocumentElement;
        for (int i = 1; i < depth; i++)
        {
            inner = inner.AppendChild(document.CreateElement("a"));
        }

        return (IElement)inner;
    }
}
