import java.io.*;
import javax.xml.transform.*;
import javax.xml.transform.stream.*;

public class XsltParameters {
    public static void main(String[] args) throws Exception {
        Transformer transformer = TransformerFactory.newInstance().newTransformer(sheet("<xsl:output method='text'/>"
            + "<xsl:param name='s' select='0'/><xsl:param name='n' select='0'/><xsl:param name='b'/><xsl:template match='/'>"
            + "<xsl:value-of select='$s'/>,<xsl:value-of select='$n + 1'/>,<xsl:value-of select='not($b)'/>,"
            + "<xsl:for-each select='//i'><xsl:sort select='.' data-type='number'/><xsl:value-of select='.'/>;</xsl:for-each>"
            + "<xsl:value-of select='id(\"k\")'/></xsl:template>"));
        String xml = "<!DOCTYPE a [<!ATTLIST i id ID #IMPLIED>]><a><i>10</i><i id='k'>9</i></a>";
        transformer.setParameter("s", "text");
        transformer.setParameter("n", 2);
        transformer.setParameter("b", true);
        run(transformer, text(xml));
        System.out.println("" + transformer.getParameter("s"));
        transformer.clearParameters();
        run(transformer, text(xml));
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
