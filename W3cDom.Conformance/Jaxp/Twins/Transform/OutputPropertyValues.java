import java.io.*;
import java.util.*;
import javax.xml.transform.*;
import javax.xml.transform.stream.*;

public class OutputPropertyValues {
    public static void main(String[] args) throws Exception {
        TransformerFactory factory = TransformerFactory.newInstance();
        Transformer html = factory.newTransformer(sheet("<xsl:output method='html' doctype-system='s'/>"));
        Transformer plain = factory.newTransformer();
        for (String name : new String[] { "method", "indent", "encoding", "version", "standalone", "media-type" }) {
            System.out.println(name + " " + plain.getOutputProperty(name) + " " + html.getOutputProperty(name));
        }

        Properties properties = new Properties();
        properties.put(OutputKeys.OMIT_XML_DECLARATION, "yes");
        plain.setOutputProperties(properties);
        run(plain, text("<a/>"));
        plain.reset();
        run(plain, text("<a/>"));
        try {
            plain.setOutputProperty("other", "yes");
        } catch (IllegalArgumentException e) {
            System.out.println("no such property");
        }

        try {
            factory.setAttribute("other", "yes");
        } catch (IllegalArgumentException e) {
            System.out.println("no such attribute");
        }

        try {
            factory.setFeature("other", true);
        } catch (TransformerConfigurationException e) {
            System.out.println("no such feature");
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
