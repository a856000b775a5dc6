import java.io.*;
import javax.xml.transform.*;
import javax.xml.transform.sax.*;
import javax.xml.transform.stream.*;
import org.xml.sax.helpers.*;

public class HandlerOfEvents {
    public static void main(String[] args) throws Exception {
        SAXTransformerFactory factory = (SAXTransformerFactory) TransformerFactory.newInstance();
        Source counter = sheet("<xsl:template match='/'><n><xsl:value-of select='count(//b)'/></n></xsl:template>");
        TransformerHandler[] handlers = { factory.newTransformerHandler(), factory.newTransformerHandler(counter) };
        for (TransformerHandler handler : handlers) {
            StringWriter writer = new StringWriter();
            handler.getTransformer().setOutputProperty(OutputKeys.INDENT, "yes");
            handler.setResult(new StreamResult(writer));
            AttributesImpl attributes = new AttributesImpl();
            attributes.addAttribute("", "z", "z", "CDATA", "1");
            attributes.addAttribute("", "y", "y", "CDATA", "<");
            handler.startDocument();
            handler.startPrefixMapping("p", "u");
            handler.startElement("u", "a", "p:a", attributes);
            handler.startElement("", "", "b", new AttributesImpl());
            handler.characters("one & two".toCharArray(), 0, 5);
            handler.endElement("", "", "b");
            handler.comment("note".toCharArray(), 0, 4);
            handler.startElement("v", "c", "c", attributes);
            handler.startCDATA();
            handler.characters("<".toCharArray(), 0, 1);
            handler.endCDATA();
            handler.endElement("v", "c", "c");
            handler.endElement("u", "a", "p:a");
            handler.endPrefixMapping("p");
            handler.endDocument();
            System.out.println(writer.toString());
        }
    }

    static Source sheet(String body) {
        return text("<xsl:stylesheet version='1.0' xmlns:xsl='http://www.w3.org/1999/XSL/Transform'>" + body + "</xsl:stylesheet>");
    }

    static Source text(String xml) {
        return new StreamSource(new StringReader(xml));
    }
}
