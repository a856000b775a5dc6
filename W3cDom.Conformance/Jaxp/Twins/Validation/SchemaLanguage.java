import java.io.*;
import javax.xml.XMLConstants;
import javax.xml.parsers.*;
import org.w3c.dom.*;
import org.xml.sax.*;
import org.xml.sax.helpers.*;

// The older way to validate while parsing, with a schema that is given or that the document names.
public class SchemaLanguage {
    public static void main(String[] args) throws Exception {
        String xsd = "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema'><xs:element name='order'><xs:complexType>"
            + "<xs:sequence><xs:element name='count' type='xs:int'/></xs:sequence><xs:attribute name='unit' default='kg'/>"
            + "</xs:complexType></xs:element></xs:schema>";
        String language = "http://java.sun.com/xml/jaxp/properties/schemaLanguage";
        File schemaFile = write("order.xsd", xsd);
        String hint = " xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xsi:noNamespaceSchemaLocation='order.xsd'";
        DocumentBuilderFactory factory = DocumentBuilderFactory.newNSInstance();
        factory.setValidating(true);
        factory.setAttribute(language, XMLConstants.W3C_XML_SCHEMA_NS_URI);
        DocumentBuilder hinted = factory.newDocumentBuilder();
        Catalog catalog = new Catalog();
        catalog.add("order.xsd", new InputSource(uri(schemaFile)));
        hinted.setEntityResolver(catalog);
        hinted.setErrorHandler(new Strict());
        Document order = hinted.parse(write("a.xml", "<order" + hint + "><count>1</count></order>"));
        System.out.println(order.getDocumentElement().getAttribute("unit"));
        attempt("no hint", () -> hinted.parse(text("<order/>")));
        factory.setAttribute("http://java.sun.com/xml/jaxp/properties/schemaSource", schemaFile);
        DocumentBuilder given = factory.newDocumentBuilder();
        given.setErrorHandler(new Strict());
        show(given.parse(text("<order><count>1</count></order>")));
        attempt("invalid", () -> given.parse(text("<order>\n<size/></order>")));
        SAXParserFactory events = SAXParserFactory.newNSInstance();
        events.setValidating(true);
        SAXParser parser = events.newSAXParser();
        parser.setProperty(language, XMLConstants.W3C_XML_SCHEMA_NS_URI);
        parser.setProperty("http://java.sun.com/xml/jaxp/properties/schemaSource", bytes(xsd));
        attempt("events", () -> parser.parse(text("<order>\n<count>x</count></order>"), new Strict()));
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

    static InputStream bytes(String xml) throws IOException {
        return new ByteArrayInputStream(xml.getBytes("ISO-8859-1"));
    }

    static File write(String name, String content) throws IOException {
        return java.nio.file.Files.writeString(java.nio.file.Path.of(name), content).toFile();
    }

    static String uri(File file) {
        return file.toPath().toUri().toString();
    }

    static class Strict extends DefaultHandler {
        @Override public void error(SAXParseException exception) throws SAXException {
            throw exception;
        }
    }

    static class Catalog implements EntityResolver {
        private final java.util.Map<String, InputSource> sources = new java.util.HashMap<>();

        void add(String name, InputSource source) {
            sources.put(name, source);
        }

        @Override public InputSource resolveEntity(String publicId, String systemId) throws IOException {
            String name = systemId.substring(systemId.lastIndexOf('/') + 1);
            String shown = systemId.contains("/nowhere/") ? systemId : name;
            System.out.println("asked for " + (publicId == null ? "-" : publicId) + " " + shown);
            if (!sources.containsKey(name)) {
                throw new FileNotFoundException(name);
            }
            return sources.get(name);
        }
    }
}
