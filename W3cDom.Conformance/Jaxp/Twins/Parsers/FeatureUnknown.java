import javax.xml.XMLConstants;
import javax.xml.parsers.*;
import javax.xml.validation.*;
import org.xml.sax.*;
import org.xml.sax.helpers.*;

// What each kind of object throws for a setting that it does not know.
public class FeatureUnknown {
    public static void main(String[] args) throws Exception {
        DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
        attempt("set feature", () -> factory.setFeature("urn:none", true));
        attempt("get feature", () -> factory.getFeature("urn:none"));
        attempt("set attribute", () -> factory.setAttribute("urn:none", "x"));
        attempt("get attribute", () -> factory.getAttribute("urn:none"));
        attempt("provider", () -> DocumentBuilderFactory.newInstance("no.such.Factory", null));
        attempt("SAX factory", () -> SAXParserFactory.newInstance().setFeature("urn:none", true));
        XMLReader reader = XMLReaderFactory.createXMLReader();
        attempt("reader feature", () -> reader.setFeature("urn:none", true));
        attempt("reader property", () -> reader.setProperty("urn:none", "x"));
        attempt("lexical handler", () -> reader.setProperty("http://xml.org/sax/properties/lexical-handler", "x"));
        attempt("schema language", () -> SchemaFactory.newInstance(XMLConstants.RELAXNG_NS_URI));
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
            System.out.println(label + ": " + error.getClass().getSimpleName().replace("Illegal", ""));
        }
    }
}
