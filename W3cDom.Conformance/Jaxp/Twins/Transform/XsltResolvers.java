import java.io.*;
import javax.xml.transform.*;
import javax.xml.transform.stream.*;

public class XsltResolvers {
    public static void main(String[] args) throws Exception {
        TransformerFactory factory = TransformerFactory.newInstance();
        Source module = sheet("<xsl:output omit-xml-declaration='yes'/><xsl:template name='t'>imported </xsl:template>");
        factory.setURIResolver((href, baseUri) -> href.equals("module.xsl") ? module : null);
        Transformer transformer = factory.newTransformer(sheet("<xsl:import href='module.xsl'/><xsl:template match='/'>"
            + "<xsl:call-template name='t'/><xsl:value-of select='document(\"data.xml\")/d'/></xsl:template>"));
        transformer.setURIResolver((href, baseUri) -> text("<d>" + href + "</d>"));
        run(transformer, text("<a/>"));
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
