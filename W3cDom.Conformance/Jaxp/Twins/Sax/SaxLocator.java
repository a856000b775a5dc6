import java.io.*;
import javax.xml.parsers.*;
import org.xml.sax.*;
import org.xml.sax.helpers.*;

// The locator stands just after each tag and instruction.
public class SaxLocator {
    public static void main(String[] args) throws Exception {
        InputSource source = text("<?xml version='1.0'?>\n<a\n  x='1'>\n  <b/><?pi data?>\n  <c>text</c >\n</a>");
        source.setSystemId("urn:example:doc");
        SAXParserFactory.newInstance().newSAXParser().parse(source, new Places());
    }

    static InputSource text(String xml) {
        return new InputSource(new StringReader(xml));
    }

    static class Places extends DefaultHandler {
        private Locator place;

        @Override public void setDocumentLocator(Locator locator) {
            place = locator;
        }

        @Override public void startDocument() {
            tell("start of " + place.getSystemId());
        }

        @Override public void startElement(String uri, String localName, String qName, Attributes attributes) {
            tell("<" + qName + ">");
        }

        @Override public void endElement(String uri, String localName, String qName) {
            tell("</" + qName + ">");
        }

        @Override public void processingInstruction(String target, String data) {
            tell(target);
        }

        @Override public void endDocument() {
            tell("end");
        }

        private void tell(String what) {
            System.out.println(what + " " + place.getLineNumber() + ":" + place.getColumnNumber());
        }
    }
}
