import java.io.*;
import org.xml.sax.*;
import org.xml.sax.helpers.*;

// A filter that changes events on their way to the handler.
public class SaxFilter {
    public static void main(String[] args) throws Exception {
        XMLFilterImpl filter = new Renaming();
        filter.setParent(XMLReaderFactory.createXMLReader());
        filter.setContentHandler(new Trace());
        filter.parse(text("<a xmlns:p='u'><p:b x='1'>t</p:b><?p d?></a>"));
    }

    static InputSource text(String xml) {
        return new InputSource(new StringReader(xml));
    }

    static class Renaming extends XMLFilterImpl {
        @Override public void startElement(String uri, String localName, String qName, Attributes attributes) throws SAXException {
            super.startElement("", localName, localName, attributes);
        }

        @Override public void endElement(String uri, String localName, String qName) throws SAXException {
            super.endElement("", localName, localName);
        }
    }

    static class Trace extends DefaultHandler {
        @Override public void startElement(String uri, String localName, String qName, Attributes attributes) {
            System.out.println("start " + qName);
        }

        @Override public void endElement(String uri, String localName, String qName) {
            System.out.println("end " + qName);
        }

        @Override public void characters(char[] ch, int start, int length) {
            System.out.println("text [" + new String(ch, start, length) + "]");
        }

        @Override public void startPrefixMapping(String prefix, String uri) {
            System.out.println("map " + prefix + "=" + uri);
        }

        @Override public void endPrefixMapping(String prefix) {
            System.out.println("unmap " + prefix);
        }

        @Override public void processingInstruction(String target, String data) {
            System.out.println("instruction " + target + " " + data);
        }
    }
}
