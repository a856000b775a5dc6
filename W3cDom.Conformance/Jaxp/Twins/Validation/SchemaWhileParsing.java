import java.io.*;
import javax.xml.XMLConstants;
import javax.xml.parsers.*;
import javax.xml.transform.Source;
import javax.xml.transform.stream.*;
import javax.xml.validation.*;
import org.w3c.dom.*;
import org.xml.sax.*;
import org.xml.sax.helpers.*;

// A schema on the factory gives the tree its defaults, and the handler its errors.
public class SchemaWhileParsing {
    public static void main(String[] args) throws Exception {
        String xsd = "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema'><xs:element name='order'><xs:complexType>"
            + "<xs:sequence><xs:element name='count' type='xs:int'/></xs:sequence><xs:attribute name='unit' default='kg'/>"
            + "</xs:complexType></xs:element></xs:schema>";
        DocumentBuilderFactory factory = DocumentBuilderFactory.newNSInstance();
        factory.setSchema(schemas().newSchema(source(xsd)));
        DocumentBuilder builder = factory.newDocumentBuilder();
        builder.setErrorHandler(new Faults());
        show(builder.parse(text("<order><count> 1 </count></order>")));
        builder.parse(text("<order>\n<count>1</count>\n<size/></order>"));
        SAXParserFactory events = SAXParserFactory.newNSInstance();
        events.setSchema(factory.getSchema());
        events.newSAXParser().parse(text("<order>\n\n</order>"), new Faults());
        factory.setAttribute("http://java.sun.com/xml/jaxp/properties/schemaLanguage", XMLConstants.W3C_XML_SCHEMA_NS_URI);
        attempt("both ways", () -> factory.newDocumentBuilder());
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

    static Source source(String xml) {
        return new StreamSource(new StringReader(xml));
    }

    static SchemaFactory schemas() {
        return SchemaFactory.newInstance(XMLConstants.W3C_XML_SCHEMA_NS_URI);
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
