import java.io.*;
import javax.xml.parsers.*;
import org.xml.sax.*;
import org.xml.sax.helpers.*;

// A doctype is a fatal error, for trees and for events.
public class FeatureDisallowDoctype {
    public static void main(String[] args) throws Exception {
        String feature = "http://apache.org/xml/features/disallow-doctype-decl";
        DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
        factory.setFeature(feature, true);
        DocumentBuilder builder = factory.newDocumentBuilder();
        builder.setErrorHandler(new Faults());
        attempt("with", () -> builder.parse(text("<!--c-->\n<!DOCTYPE a>\n<a/>")));
        attempt("without", () -> builder.parse(text("<a/>")));
        SAXParserFactory events = SAXParserFactory.newInstance();
        events.setFeature(feature, true);
        attempt("events", () -> events.newSAXParser().parse(text("\n\n<!DOCTYPE a [<!ENTITY e 'x'>]><a/>"), new Faults()));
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
