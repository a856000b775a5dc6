import java.io.*;
import javax.xml.parsers.*;
import org.xml.sax.*;
import org.xml.sax.helpers.*;

// Ill-formed documents reach the handler, and are then thrown, with their lines.
public class BuilderErrorLines {
    public static void main(String[] args) throws Exception {
        DocumentBuilder builder = DocumentBuilderFactory.newInstance().newDocumentBuilder();
        builder.setErrorHandler(new Faults());
        attempt("mismatch", () -> builder.parse(text("<a>\n<b>\n</a>")));
        attempt("empty", () -> builder.parse(text("")));
        attempt("ampersand", () -> builder.parse(text("<a>\n\n\nx & y</a>")));
        attempt("entity", () -> builder.parse(text("<a>\n&nbsp;</a>")));
        attempt("twice", () -> builder.parse(text("<a>\n<b c='1' c='2'/></a>")));
        attempt("two roots", () -> builder.parse(text("<a/>\n\n<b/>")));
        attempt("prolog", () -> builder.parse(text("\nhello<a/>")));
        InputSource named = text("<a>\n</b>");
        named.setSystemId("urn:example:doc");
        try {
            builder.parse(named);
        } catch (SAXParseException error) {
            System.out.println(error.getSystemId() + " " + error.getLineNumber());
        }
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
