import java.io.*;
import javax.xml.parsers.*;
import org.xml.sax.*;

// The JDK's limits, and entities that multiply.
public class FeatureLimits {
    public static void main(String[] args) throws Exception {
        // With no handler, the JDK also prints the fatal errors that it throws.
        System.setErr(new PrintStream(OutputStream.nullOutputStream()));
        DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
        factory.setAttribute("http://www.oracle.com/xml/jaxp/properties/maxElementDepth", "2");
        factory.setAttribute("jdk.xml.elementAttributeLimit", "2");
        DocumentBuilder builder = factory.newDocumentBuilder();
        attempt("two deep", () -> builder.parse(text("<a><b x='1' y='2'/></a>")));
        attempt("three deep", () -> builder.parse(text("<a><b>\n<c/></b></a>")));
        attempt("three attributes", () -> builder.parse(text("<a x='1' y='2' z='3'/>")));
        String entities = "<!ENTITY e0 'hahahahahahahahahahahahahahahaha'>";
        for (int level = 1; level < 30; level++) {
            entities += "<!ENTITY e" + level + " '&e" + (level - 1) + ";&e" + (level - 1) + ";'>";
        }
        String xml = "<!DOCTYPE a [" + entities + "]><a>&e29;</a>";
        attempt("multiplying", () -> builder.parse(text(xml)));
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
}
