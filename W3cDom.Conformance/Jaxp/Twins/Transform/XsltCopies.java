import java.io.*;
import javax.xml.parsers.*;
import javax.xml.transform.*;
import javax.xml.transform.dom.*;
import javax.xml.transform.stream.*;
import org.w3c.dom.*;
import org.xml.sax.*;

public class XsltCopies {
    public static void main(String[] args) throws Exception {
        String rule = "<xsl:template match='@*|node()'><xsl:copy><xsl:apply-templates select='@*|node()'/></xsl:copy></xsl:template>";
        String xml = "<!--c--><a xmlns='u' xmlns:q='v' z='1' q:c='2'>\n <b>x<![CDATA[<]]></b>\n <q:c/><d xmlns=''/></a>";
        TransformerFactory factory = TransformerFactory.newInstance();
        Templates pretty = factory.newTemplates(sheet("<xsl:strip-space elements='*'/><xsl:output indent='yes'/>" + rule));
        for (Templates templates : new Templates[] { factory.newTemplates(sheet(rule)), pretty }) {
            run(templates.newTransformer(), text(xml));
            run(templates.newTransformer(), new DOMSource(parse(xml, true)));
            run(templates.newTransformer(), new DOMSource(parse("<a xmlns='u' z='1' y='2'><b/></a>", false)));
        }

        Transformer names = factory.newTransformer(sheet("<xsl:template match='/'><xsl:value-of select='count(a/b)'/></xsl:template>"));
        run(names, new DOMSource(parse("<s:a xmlns:s='u' xmlns='u'><b/></s:a>", false)));
        run(names, new DOMSource(parse("<r><a><b/><b/></a></r>", true).getDocumentElement().getFirstChild()));
    }

    static Document parse(String xml, boolean namespaceAware) throws Exception {
        DocumentBuilderFactory builders = DocumentBuilderFactory.newInstance();
        builders.setNamespaceAware(namespaceAware);
        return builders.newDocumentBuilder().parse(new InputSource(new StringReader(xml)));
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
