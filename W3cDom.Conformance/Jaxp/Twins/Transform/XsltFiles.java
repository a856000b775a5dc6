import java.io.*;
import java.nio.file.*;
import javax.xml.*;
import javax.xml.transform.*;
import javax.xml.transform.stream.*;

public class XsltFiles {
    public static void main(String[] args) throws Exception {
        String start = "<xsl:stylesheet version='1.0' xmlns:xsl='http://www.w3.org/1999/XSL/Transform'>";
        Files.writeString(Path.of("xslt-data.xml"), "<d>data</d>");
        Files.writeString(Path.of("xslt-part.xsl"), start
            + "<xsl:variable name='v' select='document(\"xslt-data.xml\")'/></xsl:stylesheet>");
        Files.writeString(Path.of("xslt-main.xsl"), start + "<xsl:include href='xslt-part.xsl'/><xsl:template match='/'>"
            + "<xsl:value-of select='concat($v, count(document(\"\")/*/*))'/></xsl:template></xsl:stylesheet>");
        for (String protocols : new String[] { "file", "" }) {
            TransformerFactory factory = TransformerFactory.newInstance();
            factory.setAttribute(XMLConstants.ACCESS_EXTERNAL_STYLESHEET, protocols);
            try {
                run(factory.newTransformer(new StreamSource(new File("xslt-main.xsl"))), text("<a/>"));
            } catch (TransformerConfigurationException e) {
                System.out.println("refused");
            }
        }
    }

    static void run(Transformer transformer, Source source) throws Exception {
        StringWriter output = new StringWriter();
        transformer.transform(source, new StreamResult(output));
        System.out.println(output.toString());
    }

    static Source text(String xml) {
        return new StreamSource(new StringReader(xml));
    }
}
