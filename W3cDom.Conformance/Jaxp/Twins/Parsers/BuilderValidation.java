import java.io.*;
import javax.xml.parsers.*;
import org.w3c.dom.*;
import org.xml.sax.*;
import org.xml.sax.helpers.*;

// Validity errors go to the handler, and stop the parse only if it throws.
public class BuilderValidation {
    public static void main(String[] args) throws Exception {
        DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
        factory.setValidating(true);
        DocumentBuilder builder = factory.newDocumentBuilder();
        String dtd = "<!DOCTYPE a [<!ELEMENT a (b*)><!ELEMENT b EMPTY><!ATTLIST b id ID #REQUIRED k CDATA 'd'>]>\n";
        builder.setErrorHandler(new Faults());
        show(builder.parse(text(dtd + "<a><b id='x'/></a>")));
        show(builder.parse(text(dtd + "<a>\n<b/>\n<b id='x'/>\n<b id='x' j='1'/></a>")));
        builder.setErrorHandler(new Strict());
        attempt("strict", () -> builder.parse(text(dtd + "<a>\n<b/></a>")));
        attempt("no doctype", () -> builder.parse(text("<a/>")));
        factory.setFeature("http://apache.org/xml/features/validation/dynamic", true);
        DocumentBuilder lenient = factory.newDocumentBuilder();
        lenient.setErrorHandler(new Strict());
        attempt("dynamic, no doctype", () -> lenient.parse(text("<a><b c='1'/></a>")));
        attempt("dynamic, invalid", () -> lenient.parse(text(dtd + "<a><b/></a>")));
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

    static void show(Node document) {
        System.out.println(outline(document.getLastChild()));
    }

    static String outline(Node node) {
        String all = node.getNodeName() + (node.getNodeValue() == null ? "" : "=" + node.getNodeValue());
        for (int i = 0; node.hasAttributes() && i < node.getAttributes().getLength(); i++) {
            all += " @" + node.getAttributes().item(i).getNodeName() + "=" + node.getAttributes().item(i).getNodeValue();
        }
        for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
            all += " (" + outline(child) + ")";
        }
        return all;
    }

    static InputSource text(String xml) {
        return new InputSource(new StringReader(xml));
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

    static class Strict extends DefaultHandler {
        @Override public void error(SAXParseException exception) throws SAXException {
            throw exception;
        }
    }
}
