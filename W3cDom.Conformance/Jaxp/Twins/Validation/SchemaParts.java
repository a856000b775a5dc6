import java.io.*;
import javax.xml.XMLConstants;
import javax.xml.parsers.*;
import javax.xml.transform.Source;
import javax.xml.transform.stream.*;
import javax.xml.validation.*;
import org.w3c.dom.*;
import org.w3c.dom.ls.*;
import org.xml.sax.*;

// Includes and imports, from files and from a resolver.
public class SchemaParts {
    public static void main(String[] args) throws Exception {
        String start = "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema' xmlns:t='urn:t'";
        String type = "<xs:simpleType name='n'><xs:restriction base='xs:int'/></xs:simpleType>";
        String types = start + " targetNamespace='urn:t'>" + type + "</xs:schema>";
        write("types.xsd", types);
        write("part.xsd", start + "><xs:include schemaLocation='main.xsd'/><xs:element name='b' type='xs:int'/></xs:schema>");
        String parts = "<xs:include schemaLocation='part.xsd'/><xs:import namespace='urn:t' schemaLocation='types.xsd'/>";
        File file = write("main.xsd", start + ">" + parts + "<xs:element name='a' type='t:n'/></xs:schema>");
        SchemaFactory factory = schemas();
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file");
        Validator validator = factory.newSchema(file).newValidator();
        attempt("imported", () -> validator.validate(source("<a>1</a>")));
        attempt("included", () -> validator.validate(source("<b>x</b>")));
        SchemaFactory closed = schemas();
        closed.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
        attempt("forbidden", () -> closed.newSchema(file));
        String unplaced = start + "><xs:import namespace='urn:t'/><xs:element name='a' type='t:n'/></xs:schema>";
        attempt("two sources", () -> factory.newSchema(new Source[] { source(types), source(unplaced) }));
        factory.setResourceResolver(new Resources(types));
        attempt("resolved", () -> factory.newSchema(source(unplaced)).newValidator().validate(source("<a>\nx</a>")));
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

    static class Resources implements LSResourceResolver {
        private final String schema;

        Resources(String schema) {
            this.schema = schema;
        }

        @Override public LSInput resolveResource(String type, String namespaceURI, String publicId, String systemId, String baseURI) {
            System.out.println("asked for " + type + " " + namespaceURI + " " + (systemId == null));
            try {
                DOMImplementation dom = DocumentBuilderFactory.newInstance().newDocumentBuilder().getDOMImplementation();
                LSInput input = ((DOMImplementationLS) dom.getFeature("LS", "3.0")).createLSInput();
                input.setStringData(schema);
                return input;
            } catch (ParserConfigurationException error) {
                throw new IllegalStateException(error);
            }
        }
    }
}
