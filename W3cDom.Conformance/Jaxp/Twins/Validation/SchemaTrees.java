import java.io.*;
import javax.xml.XMLConstants;
import javax.xml.parsers.*;
import javax.xml.transform.dom.*;
import javax.xml.transform.sax.*;
import javax.xml.validation.*;
import org.w3c.dom.*;
import org.xml.sax.*;
import org.xml.sax.helpers.*;

// A tree is left as it is, unless a result asks for the defaults.
public class SchemaTrees {
    public static void main(String[] args) throws Exception {
        String xsd = "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema'><xs:element name='order'><xs:complexType>"
            + "<xs:sequence><xs:element name='count' type='xs:int'/></xs:sequence><xs:attribute name='unit' default='kg'/>"
            + "</xs:complexType></xs:element></xs:schema>";
        DocumentBuilder builder = DocumentBuilderFactory.newNSInstance().newDocumentBuilder();
        Validator validator = schemas().newSchema(new DOMSource(builder.parse(text(xsd)))).newValidator();
        Document order = builder.parse(text("<order><count>1</count></order>"));
        validator.validate(new DOMSource(order));
        show(order);
        DOMResult result = new DOMResult();
        validator.validate(new DOMSource(order), result);
        show(result.getNode());
        show(order);
        validator.validate(new DOMSource(order), new DOMResult(order));
        show(order);
        attempt("invalid", () -> validator.validate(new DOMSource(builder.parse(text("<order/>")))));
        Document envelope = builder.parse(text("<envelope><order><count>2</count></order></envelope>"));
        attempt("element", () -> validator.validate(new DOMSource(envelope.getDocumentElement().getFirstChild())));
        XMLFilterImpl filter = new XMLFilterImpl(XMLReaderFactory.createXMLReader());
        attempt("filtered", () -> validator.validate(new SAXSource(filter, text("<order><count>3</count></order>"))));
        attempt("filtered, ill-formed", () -> validator.validate(new SAXSource(filter, text("<order>\n</count>"))));
        try {
            validator.validate(new SAXSource(filter, text("<order/>")));
        } catch (SAXException error) {
            System.out.println(error.getMessage().contains("count") ? "count is missed" : error.getMessage());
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

    static SchemaFactory schemas() {
        return SchemaFactory.newInstance(XMLConstants.W3C_XML_SCHEMA_NS_URI);
    }
}
