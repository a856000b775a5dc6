import java.io.*;
import javax.xml.transform.*;
import javax.xml.transform.stream.*;

public class XsltNamespaces {
    public static void main(String[] args) throws Exception {
        for (String body : new String[] {
            "<o xmlns='u' b='1'><p:i xmlns:p='v' c='2'/><j xmlns:q='w' q:d='3'/></o>",
            "<o><i xmlns='u'><xsl:attribute name='c'>1</xsl:attribute></i></o>",
            "<o><xsl:element name='p:e' namespace='u'><xsl:attribute name='c'>1</xsl:attribute></xsl:element></o>",
            "<o><xsl:attribute name='c' namespace='u'>1</xsl:attribute></o>" }) {
            Source stylesheet = sheet("<xsl:template match='/'>" + body + "</xsl:template>");
            run(TransformerFactory.newInstance().newTransformer(stylesheet), text("<a/>"));
        }
    }

    static void run(Transformer transformer, Source source) throws Exception {
        StringWriter output = new StringWriter();
        transformer.transform(source, new StreamResult(output));
        System.out.println(output.toString());
    }

    static Source sheet(String body) {
        return text("<xsl:stylesheet version='1.0' xmlns:xsl='http://www.w3.org/1999/XSL/Transform'>" + body + "</xsl:stylesheet>");
    }

    static Source text(String xml) {
        return new StreamSource(new StringReader(xml));
    }
}
