import java.io.*;
import javax.xml.XMLConstants;
import javax.xml.transform.Source;
import javax.xml.transform.sax.*;
import javax.xml.transform.stream.*;
import javax.xml.validation.*;
import org.xml.sax.*;
import org.xml.sax.helpers.*;

// A validator throws the first error, or gives them all to its handler.
public class SchemaStreams {
    public static void main(String[] args) throws Exception {
        String xsd = "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema'><xs:element name='order'><xs:complexType>"
            + "<xs:sequence><xs:element name='count' type='xs:int'/></xs:sequence><xs:attribute name='unit' default='kg'/>"
            + "</xs:complexType></xs:element></xs:schema>";
        Validator validator = schemas().newSchema(source(xsd)).newValidator();
        attempt("valid", () -> validator.validate(source("<order><count>1</count></order>")));
        attempt("bad value", () -> validator.validate(source("<order>\n<count>\nmany\n</count></order>")));
        attempt("missing child", () -> validator.validate(source("<order>\n\n</order>")));
        attempt("unknown root", () -> validator.validate(source("\n<other xmlns='u'/>")));
        attempt("ill-formed", () -> validator.validate(source("<order>\n<count>1</order>")));
        attempt("file", () -> validator.validate(new StreamSource(write("a.xml", "<order>\n<size/></order>"))));
        attempt("SAX source", () -> validator.validate(new SAXSource(text("<order\nsize='1'\n><count>1</count></order>"))));
        validator.setErrorHandler(new Faults());
        attempt("handled", () -> validator.validate(source("<order size='1'>\n<count>1</count>\n<size/></order>")));
        validator.reset();
        attempt("after reset", () -> validator.validate(source("<order/>")));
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

    static Source source(String xml) {
        return new StreamSource(new StringReader(xml));
    }

    static SchemaFactory schemas() {
        return SchemaFactory.newInstance(XMLConstants.W3C_XML_SCHEMA_NS_URI);
    }

    static File write(String name, String content) throws IOException {
        return java.nio.file.Files.writeString(java.nio.file.Path.of(name), content).toFile();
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
