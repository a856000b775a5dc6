import java.io.*;
import javax.xml.transform.*;
import javax.xml.transform.stream.*;

public class XsltOutputs {
    public static void main(String[] args) throws Exception {
        String body = "<xsl:template match='/'><p b='1' a='2'><c>é&lt;</c><xsl:text disable-output-escaping='yes'>&lt;x/></xsl:text>"
            + "<br/></p></xsl:template>";
        for (String output : new String[] {
            "", "method='text'", "method='html'", "method='html' indent='no'", "omit-xml-declaration='yes' cdata-section-elements='c'",
            "encoding='US-ASCII' doctype-system='s' doctype-public='p'",
            "indent='yes' standalone='yes'" }) {
            run(TransformerFactory.newInstance().newTransformer(sheet("<xsl:output " + output + "/>" + body)), text("<a/>"));
        }

        Transformer transformer = TransformerFactory.newInstance().newTransformer(sheet("<xsl:output method='html'/>" + body));
        transformer.setOutputProperty(OutputKeys.METHOD, "text");
        run(transformer, text("<a/>"));
        Source narrow = text("<xsl:stylesheet version='1.0' xmlns:xsl='http://www.w3.org/1999/XSL/Transform'"
            + " xmlns:xalan='http://xml.apache.org/xalan'><xsl:output method='xml' indent='yes' xalan:indent-amount='2'/>"
            + body + "</xsl:stylesheet>");
        run(TransformerFactory.newInstance().newTransformer(narrow), text("<a/>"));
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
