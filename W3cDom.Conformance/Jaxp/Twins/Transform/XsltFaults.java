import java.io.*;
import javax.xml.transform.*;
import javax.xml.transform.stream.*;

public class XsltFaults {
    public static void main(String[] args) throws Exception {
        TransformerFactory factory = TransformerFactory.newInstance();
        for (Source source : new Source[] {
            sheet("<xsl:template match='/'><xsl:call-template name='none'/></xsl:template>"),
            sheet("<xsl:template match='/['/>") }) {
            try {
                factory.newTemplates(source);
            } catch (TransformerConfigurationException e) {
                System.out.println("not compiled");
            }
        }

        Transformer transformer = factory.newTransformer(sheet("<xsl:template match='/'><xsl:message>hello</xsl:message>"
            + "<xsl:if test='stop'><xsl:message terminate='yes'>bye</xsl:message></xsl:if></xsl:template>"));
        transformer.setErrorListener(new Listener());
        for (String xml : new String[] { "<a/>", "<stop/>", "<a>" }) {
            try {
                run(transformer, text(xml));
            } catch (TransformerException e) {
                System.out.println("failed");
            }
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

    static class Listener implements ErrorListener {
        public void warning(TransformerException exception) {
            System.out.println("warning " + exception.getMessage());
        }

        public void error(TransformerException exception) {
        }

        public void fatalError(TransformerException exception) {
        }
    }
}
