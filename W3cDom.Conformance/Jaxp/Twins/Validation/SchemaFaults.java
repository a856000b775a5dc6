import java.io.*;
import javax.xml.XMLConstants;
import javax.xml.transform.Source;
import javax.xml.transform.stream.*;
import javax.xml.validation.*;
import org.xml.sax.*;

// Schemas that cannot be used.
public class SchemaFaults {
    public static void main(String[] args) throws Exception {
        String start = "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema'>\n";
        attempt("unknown type", () -> schemas().newSchema(source(start + "\n<xs:element name='a' type='none'/></xs:schema>")));
        attempt("ill-formed", () -> schemas().newSchema(source(start + "<xs:element></xs:schema>")));
        attempt("no schema", () -> schemas().newSchema(source("<a/>")));
        attempt("missing", () -> schemas().newSchema(new StreamSource(uri(write("a.xsd", "")) + ".not")));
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

    static Source source(String xml) {
        return new StreamSource(new StringReader(xml));
    }

    static SchemaFactory schemas() {
        return SchemaFactory.newInstance(XMLConstants.W3C_XML_SCHEMA_NS_URI);
    }

    static File write(String name, String content) throws IOException {
        return java.nio.file.Files.writeString(java.nio.file.Path.of(name), content).toFile();
    }

    static String uri(File file) {
        return file.toPath().toUri().toString();
    }
}
