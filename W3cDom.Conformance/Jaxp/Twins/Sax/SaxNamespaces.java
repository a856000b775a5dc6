import java.io.*;
import javax.xml.parsers.*;
import org.xml.sax.*;
import org.xml.sax.helpers.*;

// Names, attributes and prefix mappings, under each namespace feature.
public class SaxNamespaces {
    public static void main(String[] args) throws Exception {
        String xml = "<p:a x='1' xmlns:p='u' xmlns='d' p:y='2' xml:lang='en'><b xmlns=''/><p:c xmlns:p='v'>t</p:c></p:a>";
        SAXParserFactory factory = SAXParserFactory.newInstance();
        XMLReader plain = factory.newSAXParser().getXMLReader();
        System.out.println("prefixes: " + plain.getFeature("http://xml.org/sax/features/namespace-prefixes"));
        factory.newSAXParser().parse(text(xml), new Trace());
        XMLReader reader = XMLReaderFactory.createXMLReader();
        reader.setContentHandler(new Trace());
        reader.parse(text(xml));
        reader.setFeature("http://xml.org/sax/features/namespace-prefixes", true);
        reader.parse(text(xml));
        reader.setFeature("http://xml.org/sax/features/xmlns-uris", true);
        reader.parse(text(xml));
    }

    static InputSource text(String xml) {
        return new InputSource(new StringReader(xml));
    }

    static class Trace extends DefaultHandler {
        @Override public void startElement(String uri, String localName, String qName, Attributes attributes) {
            System.out.println("start {" + uri + "}" + localName + " " + qName);
            for (int i = 0; i < attributes.getLength(); i++) {
                String name = "{" + attributes.getURI(i) + "}" + attributes.getLocalName(i) + " " + attributes.getQName(i);
                System.out.println("  " + name + " " + attributes.getType(i) + " " + attributes.getValue(i));
            }
        }

        @Override public void endElement(String uri, String localName, String qName) {
            System.out.println("end {" + uri + "}" + localName + " " + qName);
        }

        @Override public void startPrefixMapping(String prefix, String uri) {
            System.out.println("map " + prefix + "=" + uri);
        }

        @Override public void endPrefixMapping(String prefix) {
            System.out.println("unmap " + prefix);
        }
    }
}
