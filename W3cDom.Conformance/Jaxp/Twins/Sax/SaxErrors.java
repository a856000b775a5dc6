import java.io.*;
import javax.xml.parsers.*;
import org.xml.sax.*;
import org.xml.sax.helpers.*;

// Events up to a fatal error, and validity errors among the events.
public class SaxErrors {
    public static void main(String[] args) throws Exception {
        // With no handler, the JDK also prints the fatal errors that it throws.
        System.setErr(new PrintStream(OutputStream.nullOutputStream()));
        SAXParserFactory factory = SAXParserFactory.newInstance();
        attempt("ill-formed", () -> factory.newSAXParser().parse(text("<a><b/><c\n>t</a>"), new Trace()));
        factory.setValidating(true);
        factory.newSAXParser().parse(text("<!DOCTYPE a [<!ELEMENT a ANY>]>\n<a>\n<b/></a>"), new Faults());
        factory.setNamespaceAware(true);
        factory.setValidating(false);
        attempt("unbound prefix", () -> factory.newSAXParser().parse(text("<a>\n<p:b/></a>"), new Faults()));
        XMLReader bare = XMLReaderFactory.createXMLReader();
        attempt("no handlers", () -> bare.parse(text("<a>\n\n</b>")));
        attempt("used again", () -> bare.parse(text("<a/>")));
    }

    interface Step {
        void run() throws Exception;
    }

    static void attempt(String label, Step step) {
        try {
            step.run();
            System.out.println(label + ": done");
        } catch (SAXParseException error) {
            System.out.println(label + ": fault on line " + error.getLineNumber());
        } catch (Throwable error) {
            System.out.println(label + ": " + error.getClass().getSimpleName());
        }
    }

    static InputSource text(String xml) {
        return new InputSource(new StringReader(xml));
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

        @Override public void endDocument() {
            System.out.println("end of document");
        }
    }

    static class Faults extends DefaultHandler {
        @Override public void warning(SAXParseException exception) {
            System.out.println("warning on line " + exception.getLineNumber());
        }

        @Override public void error(SAXParseException exception) {
            System.out.println("error on line " + exception.getLineNumber());
        }

        @Override public void fatalError(SAXParseException exception) {
            System.out.println("fatal error on line " + exception.getLineNumber());
        }
    }
}
